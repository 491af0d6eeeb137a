namespace CspNotebooks;

/// <summary>
/// GAC for a table (Demeulenaere and others, 2016). A bitset holds the rows that are still possible, and each value has a bitset
/// of its rows. Only columns that have changed are looked at, only words that are not yet 0, and first the word that last gave support.
/// </summary>
internal sealed class CompactTable : Propagator
{
    private readonly Column[] columns;
    private readonly int[] liveWords;
    private readonly ulong[] mask;
    private readonly int rowCount;
    private int firstWordCell, liveCell, startedCell;

    /// <param name="variables">Each once.</param>
    /// <param name="rows">The allowed tuples.</param>
    public CompactTable(int[] variables, int[][] rows)
        : base("compact table", variables, Wake.Domain, Effort.Linear)
    {
        (rowCount, liveWords, Idempotent) = (rows.Length, [.. Enumerable.Range(0, (rows.Length + 63) / 64)], true);
        mask = new ulong[liveWords.Length];
        columns = [.. variables.Select((x, column) => new Column(x, Array.ConvertAll(rows, row => row[column])))];
    }

    internal override void Attach(Store store)
    {
        (startedCell, liveCell) = (store.Domains.NewCell(0), store.Domains.NewCell(liveWords.Length));
        firstWordCell = liveCell + 1;
        Array.ForEach(liveWords, word => store.Domains.NewCell((long)(ulong.MaxValue >> Math.Max(0, (64 * (word + 1)) - rowCount))));
        Array.ForEach(columns, column => column.LeftCell = store.Domains.NewCell(column.Entries.Length));
    }

    internal override bool Propagate(Store store)
    {
        bool first = store.Domains.Cell(startedCell) == 0;
        if (first && (rowCount == 0 || !Array.TrueForAll(columns, column => column.DropStrangers(store))))
        {
            return false;
        }

        store.Domains.SetCell(startedCell, 1);
        var (changes, changed) = (0, -1);
        foreach (Column column in columns)
        {
            if (store.Size(column.Variable) != store.Domains.Cell(column.LeftCell))
            {
                (changes, changed) = (changes + 1, column.Variable);
                if (!DropRows(store, column))
                {
                    return false;
                }
            }
        }

        // A column that alone has changed keeps a row for each value that it has left.
        int open = 0;
        foreach (Column column in columns)
        {
            if (changes > 0 && !store.IsFixed(column.Variable) && (changes > 1 || column.Variable != changed))
            {
                DropValues(store, column);
            }

            open += store.IsFixed(column.Variable) ? 0 : 1;
        }

        return open > 1 || store.Retire();
    }

    /// <summary>Keeps the rows whose value in one column is still there: by the values that went or by those that stay, whichever are fewer.</summary>
    private bool DropRows(Store store, Column column)
    {
        Span<Entry> entries = column.Entries.AsSpan(0, (int)store.Domains.Cell(column.LeftCell));
        int left = entries.Length, size = (int)store.Size(column.Variable), live = (int)store.Domains.Cell(liveCell);
        for (int i = left - 1; left > size; i--)
        {
            if (!store.Contains(column.Variable, entries[i].Value))
            {
                left--;
                (entries[i], entries[left]) = (entries[left], entries[i]);
            }
        }

        bool byLost = entries.Length - left < left;
        ReadOnlySpan<Entry> fewer = byLost ? entries[left..] : entries[..left];
        ReadOnlySpan<ulong> rows = RowsOf(column, fewer, live);
        ulong flip = byLost ? ulong.MaxValue : 0;
        store.Run.Spend(fewer.Length * live / 8);
        for (int i = live - 1; i >= 0; i--)
        {
            int word = liveWords[i];
            ulong kept = (ulong)store.Domains.Cell(firstWordCell + word) & (rows[word] ^ flip);
            store.Domains.SetCell(firstWordCell + word, (long)kept);

            // Dead words go to the end, so that restoring the count brings them back. A live one swaps with itself, which spares a branch.
            int dead = kept == 0 ? 1 : 0, place = i + (dead * (live - 1 - i));
            (liveWords[i], liveWords[place], live) = (liveWords[place], word, live - dead);
        }

        store.Domains.SetCell(column.LeftCell, left);
        store.Domains.SetCell(liveCell, live);
        return live > 0;
    }

    /// <summary>The rows that hold any of some values. While most words are alive, vectors take them all, several at a time.</summary>
    private ReadOnlySpan<ulong> RowsOf(Column column, ReadOnlySpan<Entry> values, int live)
    {
        ReadOnlySpan<ulong> union = column.Rows.AsSpan(values[0].FirstWord, mask.Length);
        foreach (Entry value in values[1..])
        {
            ReadOnlySpan<ulong> rows = column.Rows.AsSpan(value.FirstWord, mask.Length);
            if (mask.Length >= Vector<ulong>.Count && live * Vector<ulong>.Count > mask.Length)
            {
                for (int next = 0; next < mask.Length; next += Vector<ulong>.Count)
                {
                    int word = Math.Min(next, mask.Length - Vector<ulong>.Count);
                    (new Vector<ulong>(union[word..]) | new Vector<ulong>(rows[word..])).CopyTo(mask, word);
                }
            }
            else
            {
                foreach (int word in liveWords.AsSpan(0, live))
                {
                    mask[word] = union[word] | rows[word];
                }
            }

            union = mask;
        }

        return union;
    }

    /// <summary>Keeps the values of one column that are in a row that is still possible. Some row is, so some value stays.</summary>
    private void DropValues(Store store, Column column)
    {
        Span<Entry> entries = column.Entries.AsSpan(0, (int)store.Domains.Cell(column.LeftCell));
        ReadOnlySpan<long> possible = store.Domains.Cells.Slice(firstWordCell, liveWords.Length);
        ReadOnlySpan<int> live = liveWords.AsSpan(0, (int)store.Domains.Cell(liveCell));
        int left = entries.Length;
        for (int i = left - 1; i >= 0; i--)
        {
            ref Entry entry = ref entries[i];
            bool found = ((ulong)possible[entry.Residue] & column.Rows[entry.FirstWord + entry.Residue]) != 0;
            for (int k = 0; !found && k < live.Length; k++)
            {
                entry.Residue = live[k];
                found = ((ulong)possible[live[k]] & column.Rows[entry.FirstWord + live[k]]) != 0;
            }

            if (!found)
            {
                left--;
                (entries[i], entries[left]) = (entries[left], entries[i]);
            }
        }

        store.Domains.SetCell(column.LeftCell, left);
        column.Remove(store, entries[left..]);
    }

    private record struct Entry(int Value, int FirstWord, int Residue);

    /// <summary>One variable's values, with those that are left in front, and the rows of each.</summary>
    private sealed class Column
    {
        public Column(int variable, int[] cells)
        {
            int words = (cells.Length + 63) / 64;
            int[] values = [.. cells.Distinct().Order()];
            (Variable, Entries, Rows) = (variable, [.. values.Select((value, i) => new Entry(value, i * words, 0))], new ulong[values.Length * words]);
            for (int row = 0; row < cells.Length; row++)
            {
                Rows[(Array.BinarySearch(values, cells[row]) * words) + (row >> 6)] |= 1UL << row;
            }
        }

        public int Variable { get; }

        public Entry[] Entries { get; }

        public ulong[] Rows { get; }

        public int LeftCell { get; set; }

        /// <summary>Removes the values that are in no row at all.</summary>
        public bool DropStrangers(Store store) => store.Narrow(Variable, Entries[0].Value, Entries[^1].Value)
            && Entries.Zip(Entries.Skip(1)).All(pair => store.RemoveRange(Variable, pair.First.Value + 1L, pair.Second.Value - 1L));

        /// <summary>A domain of one word loses them all in one change.</summary>
        public void Remove(Store store, ReadOnlySpan<Entry> lost)
        {
            ulong bits = 0;
            foreach (Entry entry in lost)
            {
                bits |= store.Domains.FitsWord(Variable) || !store.RemovePresent(Variable, entry.Value) ? 1UL << (entry.Value - store.Domains.Slots[Variable].Base) : 0;
            }

            _ = bits == 0 || store.KeepWord(Variable, ~bits);
        }
    }
}
