var meetings = new Problem("Meetings");
var budget = meetings.Variable("Budget", 9, 12);
var hiring = meetings.Variable("Hiring", 9, 12);
var review = meetings.Variable("Review", 9, 12);

meetings.Require(AllDifferent(budget, hiring, review));

// The wishes, each with the cost of breaking it.
meetings.Prefer(budget < hiring, 5);
meetings.Prefer(budget != 9, 2);
meetings.Prefer(hiring != 9, 2);
meetings.Prefer(review != 9, 2);
meetings.Cost(review, hour => hour - 9);

OptimizationExercises.Meetings.Check(meetings)
