var magic = new Problem("Magic square");
var cell = "ABCDEFGHI".Select(name => magic.Variable($"{name}", 1, 9)).ToArray();

magic.Require(AllDifferent(cell));

// Row i, and column i.
for (int i = 0; i < 3; i++)
{
    magic.Require(cell[3 * i] + cell[3 * i + 1] + cell[3 * i + 2] == 15);
    magic.Require(cell[i] + cell[i + 3] + cell[i + 6] == 15);
}

// The two diagonals.
magic.Require(cell[0] + cell[4] + cell[8] == 15);
magic.Require(cell[2] + cell[4] + cell[6] == 15);

ModellingExercises.MagicSquare.Check(magic)
