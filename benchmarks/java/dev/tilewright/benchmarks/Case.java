package dev.tilewright.benchmarks;

/** One row of the table: a job that is timed over many seeds. */
interface Case {
    String name();

    int seeds();

    /** Does the job once. Only the job is timed, and a map that breaks a rule is an error rather than a failure. */
    Trial run(int seed);

    record Trial(boolean solved, long nanos) {}
}
