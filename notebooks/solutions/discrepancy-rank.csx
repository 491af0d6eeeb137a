// One leaf in round 0 and four in round 1. In round 2, it follows the three that stray at A.
SmarterSearchExercises.DiscrepancyRank.Check(1 + 4 + 4)
