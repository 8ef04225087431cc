"""The practice kit: the contest's rules, its tests, a judge, and packages for other judges."""
