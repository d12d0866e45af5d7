"""Across series: what to assume, what to propose, what to warn of, and what to recommend."""
