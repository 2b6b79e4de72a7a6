package dev.elute.timing;

/**
 * Where one machine has got to, and its offer for the next operation: the earliest place that its
 * own calendar, downtime and pins allow. Columns and operators are asked afterwards.
 */
final class Cursor {

  /** The setup of an operation that has none. */
  static final int NO_SETUP = -1;

  final int machine;

  /**
   * When the offer takes its column: its setup's start, or the end of the run that it continues.
   */
  int holdFrom;

  /** The offer's setup minutes, or {@link #NO_SETUP}. */
  int setup;

  int start;

  /** The offer's run can go on until this. */
  int runLimit;

  int freeAt;
  int lastFamily;

  private final Lab lab;
  private final Stop[] stops;
  private final Downtime downtime;
  private int nextStop;
  private boolean inRun;
  private int runReady;

  Cursor(Lab lab, int machine) {
    this.lab = lab;
    this.machine = machine;
    stops = lab.pins.stops[machine];
    downtime = lab.downtime[machine];
    rewind();
  }

  /** Goes back to the plan's start. */
  void rewind() {
    nextStop = lab.pins.lastBegun[machine];
    passStop();
  }

  /** Goes to the end of a free operation whose run is over. */
  void moveAfter(int operation, int end) {
    freeAt = end;
    lastFamily = lab.familyOf[operation];
    inRun = false;
    nextStop = lab.pins.lastBegun[machine] + 1;
    while (stops[nextStop].begin() < end) {
      nextStop++;
    }
  }

  /** Takes the offer, and leaves its run open. */
  void accept(int operation) {
    runReady = setup == NO_SETUP ? runReady : start;
    freeAt = start + lab.processingMinutes[operation];
    lastFamily = lab.familyOf[operation];
    inRun = true;
  }

  void copyFrom(Cursor other) {
    freeAt = other.freeAt;
    lastFamily = other.lastFamily;
    nextStop = other.nextStop;
    inRun = other.inRun;
    runReady = other.runReady;
  }

  /** Whether the offer lies inside a pinned run, which holds the column already. */
  boolean insidePinnedRun() {
    return setup == NO_SETUP && stops[nextStop].continuesRun();
  }

  /**
   * Makes the next offer, going past every pin that the operation cannot precede.
   *
   * @param earliest the operation does not begin before this
   * @param launchFrom no setup starts before this, unless a pin is passed
   */
  void offer(int operation, int earliest, boolean newRun, int launchFrom) {
    int family = lab.familyOf[operation];
    int processing = lab.processingMinutes[operation];
    int from = launchFrom;
    while (true) {
      Stop next = stops[nextStop];
      if (inRun && lastFamily == family && !newRun) {
        start = Math.max(freeAt, earliest);
        runLimit =
            Math.min(
                lab.expiry(family, runReady), Math.min(next.begin(), downtime.nextStart(freeAt)));
        if (start + processing <= runLimit) {
          holdFrom = freeAt;
          setup = NO_SETUP;
          return;
        }
      }
      if (next.mayFollow(lab, family)) {
        setup = lab.setupAfter(lastFamily, operation);
        holdFrom = lab.calendar.nextOpen(Math.max(Math.max(freeAt, earliest), from));
        int down = downtime.nextStart(holdFrom);
        while (holdFrom + setup + processing > down) {
          holdFrom = lab.calendar.nextOpen(downtime.nextEnd(holdFrom));
          down = downtime.nextStart(holdFrom);
        }
        start = holdFrom + setup;
        if (start + processing <= next.begin()) {
          runLimit = Math.min(lab.expiry(family, start), Math.min(next.begin(), down));
          return;
        }
      }
      passStop();
      from = 0;
    }
  }

  /**
   * Asks for the offer's column and operator. Where one is taken, makes the next offer.
   *
   * @return whether the offer stands
   */
  boolean confirm(int operation, int earliest, boolean newRun, Resources resources, long order) {
    if (insidePinnedRun()) {
      return true;
    }
    int end = start + lab.processingMinutes[operation];
    int free = resources.columnFrom(lab.familyOf[operation], holdFrom, end, order);
    if (free == holdFrom && setup != NO_SETUP) {
      free = resources.operatorFrom(holdFrom, order);
    }
    if (free == holdFrom) {
      return true;
    }
    int launchFrom = setup == NO_SETUP ? 0 : free;
    inRun = false;
    offer(operation, earliest, newRun, launchFrom);
    return false;
  }

  private void passStop() {
    Stop stop = stops[nextStop++];
    freeAt = stop.end();
    lastFamily = stop.family();
    inRun = stop.inRun();
    runReady = stop.runReady();
  }
}
