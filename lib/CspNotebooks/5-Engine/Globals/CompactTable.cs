namespace CspNotebooks;

/// <summary>
/// GAC for a table (Demeulenaere and others, 2016). A bitset holds the rows that are still possible, and each value has
/// a bitset of its rows. Only columns that have changed are looked at, only words that are not yet 0, and first the
/// word that last gave support.
/// </summary>
/// <param name="variables">Each once.</param>
/// <param name="rows">The allowed tuples.</param>
internal sealed class CompactTable(int[] variables, int[][] rows)
    : Propagator("compact table", variables, Wake.Domain, Effort.Linear, idempotent: true)
{
    private readonly Column[] columns = [.. variables.Select((x, i) => new Column(x, [.. rows.Select(row => row[i])]))];
    private readonly int rowCount = rows.Length;

    /// <summary>The numbers of the bitset's words. Those that are not yet 0 are in front.</summary>
    private readonly int[] words = [.. Enumerable.Range(0, WordsFor(rows.Length))];
    private readonly long[] mask = new long[WordsFor(rows.Length)];
    private int possibleCell;
    private int liveCell;

    internal override void Prepare()
    {
        liveCell = Cells.Add(words.Length);
        possibleCell = Cells.Add([.. words.Select(word => -1L >>> Math.Max(0, (64 * (word + 1)) - rowCount))]);
        foreach (var column in columns)
        {
            column.LeftCell = Cells.Add(column.Entries.Length);
        }
    }

    internal override void Propagate()
    {
        if (Settled == 0)
        {
            Settled = 1;
            Fail(when: rowCount == 0);
            Array.ForEach(columns, DropStrangers);
        }

        int changes = 0;
        int changed = 0;
        foreach (var column in columns)
        {
            if (Size(column.Variable) != Cells[column.LeftCell] && !HasFailed)
            {
                changes++;
                changed = column.Variable;
                DropRows(column);
            }
        }

        // A column that alone has changed keeps a row for each value that it has left.
        int open = 0;
        foreach (var column in columns)
        {
            int x = column.Variable;
            if (!IsFixed(x) && changes > (x == changed ? 1 : 0) && !HasFailed)
            {
                DropValues(column);
            }

            open += IsFixed(x) ? 0 : 1;
        }

        Retire(when: open <= 1);
    }

    private static int WordsFor(int bits) => (bits + 63) / 64;

    [MethodImpl(Inline)]
    private Span<int> LiveWords() => words.AsSpan(0, (int)Cells[liveCell]);

    /// <summary>Removes the values that are in no row at all.</summary>
    private void DropStrangers(Column column)
    {
        if (column.Entries is [var first, ..] entries)
        {
            Narrow(column.Variable, first.Value, entries[^1].Value);
            for (int i = 1; i < entries.Length; i++)
            {
                RemoveRange(column.Variable, entries[i - 1].Value + 1L, entries[i].Value - 1L);
            }
        }
    }

    /// <summary>
    /// Keeps the rows whose value in one column is still there: by the values that went or by those that stay,
    /// whichever are fewer.
    /// </summary>
    private void DropRows(Column column)
    {
        var entries = column.Entries.AsSpan(0, (int)Cells[column.LeftCell]);
        int left = entries.Length;
        long size = Size(column.Variable);
        for (int i = left - 1; left > size; i--)
        {
            if (!Contains(column.Variable, entries[i].Value))
            {
                SparseSet.Close(entries, i, ref left);
            }
        }

        bool byLost = entries.Length - left < left;
        var named = RowsOf(column, byLost ? entries[left..] : entries[..left]);
        long flip = byLost ? -1 : 0;
        int live = LiveWords().Length;
        for (int i = live - 1; i >= 0; i--)
        {
            int word = words[i];
            long kept = Cells[possibleCell + word] & (named[word] ^ flip);
            Cells[possibleCell + word] = kept;

            // A dead word goes to the end. A live one swaps with itself, which spares a branch.
            int dead = kept == 0 ? 1 : 0;
            live -= dead;
            int place = i + (dead * (live - i));
            (words[i], words[place]) = (words[place], word);
        }

        Cells[column.LeftCell] = left;
        Cells[liveCell] = live;
        Fail(when: live == 0);
    }

    /// <summary>
    /// The rows that hold any of some values. While most words are alive, vectors take several at a time.
    /// </summary>
    private Span<long> RowsOf(Column column, Span<Entry> values)
    {
        var live = LiveWords();
        int width = Vector<long>.Count;
        var union = column.Rows.AsSpan(values[0].FirstWord);
        Spend(values.Length * live.Length / 8);
        foreach (var value in values[1..])
        {
            var own = column.Rows.AsSpan(value.FirstWord);
            if (mask.Length >= width && live.Length * width > mask.Length)
            {
                for (int next = 0; next < mask.Length; next += width)
                {
                    int word = Math.Min(next, mask.Length - width);
                    (new Vector<long>(union[word..]) | new Vector<long>(own[word..])).CopyTo(mask, word);
                }
            }
            else
            {
                foreach (int word in live)
                {
                    mask[word] = union[word] | own[word];
                }
            }

            union = mask;
        }

        return union;
    }

    /// <summary>Keeps the values of one column that are in a possible row. There is one, so some value stays.</summary>
    private void DropValues(Column column)
    {
        var entries = column.Entries.AsSpan(0, (int)Cells[column.LeftCell]);
        var possible = Cells.Slice(possibleCell, words.Length);
        var live = LiveWords();
        int left = entries.Length;
        for (int i = left - 1; i >= 0; i--)
        {
            ref var entry = ref entries[i];
            bool found = entry.Meets(possible, column.Rows);
            for (int k = 0; !found && k < live.Length; k++)
            {
                entry.Residue = live[k];
                found = entry.Meets(possible, column.Rows);
            }

            if (!found)
            {
                SparseSet.Close(entries, i, ref left);
            }
        }

        Cells[column.LeftCell] = left;

        // A domain of one word loses them all in one change.
        int x = column.Variable;
        ulong lost = 0;
        foreach (var entry in entries[left..])
        {
            if (Domains.FitsWord(x))
            {
                lost |= 1UL << (entry.Value - Domains.Slots[x].Base);
            }
            else
            {
                Store.Remove(x, entry.Value);
            }
        }

        if (lost != 0)
        {
            Store.KeepWord(x, ~lost);
        }
    }

    /// <summary>A value, where its rows begin, and the word that last gave it support.</summary>
    private record struct Entry(int Value, int FirstWord, int Residue = 0)
    {
        public readonly bool Meets(ReadOnlySpan<long> possible, long[] rows) =>
            (possible[Residue] & rows[FirstWord + Residue]) != 0;
    }

    /// <summary>One variable's values, with those that are left in front, and the rows of each.</summary>
    private sealed class Column
    {
        public readonly int Variable;
        public readonly Entry[] Entries;
        public readonly long[] Rows;
        public int LeftCell;

        public Column(int variable, int[] cells)
        {
            int words = WordsFor(cells.Length);
            int[] values = [.. cells.Distinct().Order()];
            Variable = variable;
            Entries = [.. values.Select((value, i) => new Entry(value, i * words))];
            Rows = new long[values.Length * words];
            foreach (var (row, value) in cells.Index())
            {
                Rows[(Array.BinarySearch(values, value) * words) + (row / 64)] |= 1L << row;
            }
        }
    }
}
