package dev.elute.store;

import static dev.elute.store.StoreException.Reason.CONFLICT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.elute.insight.Advice;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AdviceStoreTest extends OnBothDatabases {

  @Test
  void adviceWaitsForTheSearchAndForEarlierAdvice() {
    AdviceStore store = new AdviceStore(database);
    assertRefused(CONFLICT, () -> store.request(add(null).id(), OPTIONS));
    AdviceEntry request = store.request(addFinished(null), OPTIONS);
    assertRefused(CONFLICT, () -> store.request(request.schedule(), OPTIONS));
    assertThat(store.unfinished()).containsExactly(request);
  }

  @Test
  void finishedAdviceIsKeptUntilItIsAskedForAgain() {
    AdviceStore store = new AdviceStore(database);
    String schedule = addFinished(null);
    var figures = new dev.elute.insight.Outcome(0, 50, 50, 1);
    AdviceEntry finished =
        store
            .request(schedule, OPTIONS)
            .with(new Advice(1, "Nothing helps.", figures, figures, 0, List.of()))
            .ended(Outcome.FINISHED, null);
    store.finish(finished, Map.of("change", BEST.assignments()));
    assertThat(store.get(schedule)).isEqualTo(finished);
    assertThat(store.trialPlan(schedule, "change")).contains(BEST.assignments());

    store.request(schedule, OPTIONS);
    assertThat(store.trialPlan(schedule, "change")).isEmpty();
  }
}
