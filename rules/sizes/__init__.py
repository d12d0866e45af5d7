"""Within one series: the verdicts, the size that stands for it, and what is said of that size."""
