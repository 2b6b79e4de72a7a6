package dev.elute.insight;

import dev.elute.problem.Problem;
import dev.elute.testing.TinyLab;
import java.util.stream.IntStream;

/** Made-up labs that each lack one thing, with the name of the lack and of its cure. */
enum Plant {
  /** Four families share one column, and four machines wait for it. */
  COLUMN(Bottleneck.Kind.COLUMN, LabChange.Kind.EXTRA_COLUMN) {
    @Override
    Problem problem() {
      TinyLab lab = machines(4).officeHours(2, 10).column("plenty", 3).column("scarce", 1);
      for (int job = 0; job < 4; job++) {
        lab.family("F" + job, "scarce", null);
        lab.job("J" + job).due(300).test("T" + job, "F" + job, 30, 90);
      }
      return lab.family("G", "plenty", null).job("K").due(300).test("K1", "G", 30, 90).build();
    }
  },

  /** One family and one column: a good plan queues all work on one machine, in one run. */
  COLUMN_BEHIND_A_QUEUE(Bottleneck.Kind.COLUMN, LabChange.Kind.EXTRA_COLUMN) {
    @Override
    Problem problem() {
      TinyLab lab = machines(3).officeHours(2, 10).column("scarce", 1).family("F", "scarce", null);
      for (int job = 0; job < 6; job++) {
        lab.job("J" + job).due(400).test("T" + job, "F", 60, 100);
      }
      return lab.build();
    }
  },

  /** Samples arrive just after the operators have left. */
  DAY_LENGTH(Bottleneck.Kind.DAY_LENGTH, LabChange.Kind.LONGER_DAY) {
    @Override
    Problem problem() {
      TinyLab lab = machines(2).officeHours(2, 10);
      for (int job = 0; job < 4; job++) {
        int release = job * DAY + 630;
        lab.job("J" + job).release(release).due(release + 300).test("T" + job, "F" + job, 60, 120);
      }
      return lab.build();
    }
  },

  /** Samples arrive on Friday night and are due on Sunday. */
  WEEKEND(Bottleneck.Kind.CLOSED_DAYS, LabChange.Kind.SATURDAY_MORNING) {
    @Override
    Problem problem() {
      TinyLab lab = machines(3).officeHours(2, 10);
      for (int job = 0; job < 3; job++) {
        lab.job("J" + job).release(4 * DAY + 840).due(6 * DAY).test("T" + job, "F" + job, 60, 120);
      }
      return lab.build();
    }
  },

  /** One operator, slow launches, and samples that arrive together at 10:00. */
  OPERATOR_COUNT(Bottleneck.Kind.OPERATOR_COUNT, LabChange.Kind.EXTRA_OPERATOR) {
    @Override
    Problem problem() {
      TinyLab lab = machines(5).officeHours(1, 90);
      for (int job = 0; job < 5; job++) {
        lab.job("J" + job).release(120).due(900).test("T" + job, "F" + job, 100, 600);
      }
      return lab.build();
    }
  },

  /** One machine may run the work, and two others stand idle. */
  QUALIFICATION(Bottleneck.Kind.QUALIFICATION, LabChange.Kind.QUALIFY_MACHINE) {
    @Override
    Problem problem() {
      TinyLab lab = machines(3).officeHours(2, 10).column("C", 2).family("F", "C", null);
      for (int job = 0; job < 6; job++) {
        lab.job("J" + job).due(400).test("T" + job, "F", 60, 100, "M0");
      }
      return lab.build();
    }
  },

  /** The only machine goes down for two days, just after the start. */
  DOWNTIME(Bottleneck.Kind.DOWNTIME, LabChange.Kind.POSTPONE_DOWNTIME) {
    @Override
    Problem problem() {
      TinyLab lab = machines(1).officeHours(2, 10).down("M0", 30, 2 * DAY);
      for (int job = 0; job < 3; job++) {
        lab.job("J" + job).release(10).due(500).test("T" + job, "F", 60, 100);
      }
      return lab.build();
    }
  },

  /** One of two machines is down, so all work queues on the other. */
  DOWNTIME_BEHIND_A_QUEUE(Bottleneck.Kind.DOWNTIME, LabChange.Kind.POSTPONE_DOWNTIME) {
    @Override
    Problem problem() {
      TinyLab lab = machines(2).officeHours(2, 10).down("M1", 30, 3 * DAY);
      for (int job = 0; job < 6; job++) {
        lab.job("J" + job).release(10).due(400).test("T" + job, "F", 60, 100);
      }
      return lab.build();
    }
  };

  private static final int DAY = 24 * 60;

  final Bottleneck.Kind lack;
  final LabChange.Kind cure;

  Plant(Bottleneck.Kind lack, LabChange.Kind cure) {
    this.lack = lack;
    this.cure = cure;
  }

  abstract Problem problem();

  private static TinyLab machines(int count) {
    return new TinyLab()
        .machines(IntStream.range(0, count).mapToObj(index -> "M" + index).toArray(String[]::new));
  }
}
