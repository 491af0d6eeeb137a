namespace CspNotebooks.Exercises;

/// <summary>A "why?" question, with the right option and the beliefs that it is mistaken for.</summary>
/// <param name="Id">What a cell asks for.</param>
/// <param name="Text">The question.</param>
/// <param name="Answer">The right option.</param>
/// <param name="Reason">What is said to whoever picks it.</param>
/// <param name="Misconceptions">The wrong options.</param>
internal sealed record Question(string Id, string Text, string Answer, string Reason, Misconception[] Misconceptions);

/// <summary>A wrong option, and how to work out a case in which it fails.</summary>
internal sealed record Misconception(string Claim, Func<Counterexample> Refute);

/// <summary>A case in which a claim fails.</summary>
/// <param name="Reply">What the case is, and what it shows.</param>
/// <param name="Evidence">What is drawn below the reply: anything that has a view.</param>
/// <param name="Refutes">Whether the case came out as the reply says. The tests hold every one to this.</param>
internal sealed record Counterexample(string Reply, object Evidence, bool Refutes);
