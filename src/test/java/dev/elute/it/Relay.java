package dev.elute.it;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A loopback port that forwards to the test database, and can be cut like a cable. */
final class Relay implements AutoCloseable {

  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private volatile boolean cut;

  Relay(String host, int port) throws IOException {
    threads.execute(() -> accept(host, port));
  }

  int port() {
    return listener.getLocalPort();
  }

  void cut() throws IOException {
    cut = true;
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  void mend() {
    cut = false;
  }

  private void accept(String host, int port) {
    try {
      while (true) {
        Socket client = listener.accept();
        sockets.add(client);
        Socket database = new Socket(InetAddress.getAllByName(host)[0], port);
        sockets.add(database);
        threads.execute(() -> forward(client, database));
        threads.execute(() -> forward(database, client));
      }
    } catch (IOException closed) {
      threads.shutdown();
    }
  }

  private void forward(Socket from, Socket to) {
    try (from;
        to) {
      if (!cut) {
        from.getInputStream().transferTo(to.getOutputStream());
      }
    } catch (IOException ended) {
      // One side has gone, and now the other has too.
    }
  }

  @Override
  public void close() throws IOException {
    cut();
    listener.close();
  }
}
