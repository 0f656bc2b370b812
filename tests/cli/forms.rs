//! Sentential forms, CYK and the chart, from the command line.
