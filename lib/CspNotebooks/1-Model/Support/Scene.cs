namespace CspNotebooks;

/// <summary>Where a problem's variables sit in a picture. It holds geometry only; views decide how it looks.</summary>
internal abstract record Scene;

/// <summary>A chessboard with one variable for each column, whose value is the row of that column's queen.</summary>
internal sealed record BoardScene(Variable[] Columns) : Scene;

internal sealed record MapScene(Region[] Regions) : Scene;

/// <summary>A polygon, as x and y in turn, with the point for its label.</summary>
internal sealed record Region(Variable Variable, int X, int Y, int[] Outline);

/// <summary>Squares in rows and columns, both from 0. In a crossword, a square with no cell is black.</summary>
internal sealed record GridScene(GridStyle Style, int Rows, int Columns, Cell[] Cells) : Scene;

internal enum GridStyle
{
    Sudoku,
    Crossword,
    Chessboard,
    Addition,
    Latin,
}

/// <summary>A square that shows a variable's value or, where the value is a word, one letter of it.</summary>
internal sealed record Cell(int Row, int Column, Variable Variable, string Label = "", int? Letter = null);

/// <summary>Tasks in lanes, such as operations on machines.</summary>
internal sealed record GanttScene(Bar[] Bars) : Scene;

/// <summary>A task. Those with the same label belong together.</summary>
internal sealed record Bar(Term Start, Term Duration, string Lane, string Label);

/// <summary>Cities on a map. The problem's first variables are their successors.</summary>
internal sealed record TourScene(Cities Cities) : Scene;
