namespace CspNotebooks;

// Removing values. A domain of one word takes a short way of its own through each method.
internal sealed partial class DomainStore
{
    /// <summary>Hears of every change, to wake propagators.</summary>
    public Engine? Listener { get; set; }

    /// <summary>How many changes there have ever been.</summary>
    public long Changes { get; private set; }

    /// <summary>Removes a value that is in the domain.</summary>
    [MethodImpl(Inline)]
    public void Remove(int variable, int value)
    {
        ref Slot slot = ref slots[variable];
        if (slot.WordCount == 1)
        {
            SetWord(variable, slot.Bits & ~(1UL << (value - slot.Base)));
        }
        else
        {
            RemoveFromMany(variable, value);
        }
    }

    /// <summary>Removes the values of a range that lies strictly between the two ends.</summary>
    public void RemoveInside(int variable, int low, int high)
    {
        ref Slot slot = ref slots[variable];
        if (AtLeast(variable, low) > high)
        {
            return;
        }

        if (slot.WordCount == 1)
        {
            SetWord(variable, slot.Bits & ~Mask(0, low - slot.Base, high - slot.Base));
            return;
        }

        Move(variable, slot.Min, slot.Max, slot.Size - Count(variable, low, high));
        if (wide[variable] is { } set)
        {
            Save(set);
            set.Remove(low, high);
            return;
        }

        for (int word = (low - slot.Base) >> 6; word <= (high - slot.Base) >> 6; word++)
        {
            Write(slot.FirstWord + word, words[slot.FirstWord + word] & ~Mask(word, low - slot.Base, high - slot.Base));
        }
    }

    /// <summary>Removes all values but one, which is in the domain.</summary>
    public void KeepOnly(int variable, int value) => Narrow(variable, value, value);

    /// <summary>Removes the values outside a range.</summary>
    public void Narrow(int variable, long from, long to)
    {
        ref Slot slot = ref slots[variable];
        long low = Math.Max(from, slot.Min), high = Math.Min(to, slot.Max);
        if (low == slot.Min && high == slot.Max)
        {
            return;
        }

        if (slot.WordCount == 1)
        {
            SetWord(variable, low > high ? 0 : slot.Bits & (ulong.MaxValue << (int)(low - slot.Base)) & (ulong.MaxValue >> ~(int)(high - slot.Base)));
        }
        else if (low <= high && slot.Size == (long)slot.Max - slot.Min + 1)
        {
            Move(variable, (int)low, (int)high, high - low + 1);
        }
        else
        {
            var (min, max) = low > high ? (None, NoneBelow) : (AtLeast(variable, (int)low), AtMost(variable, (int)high));
            Move(variable, min > max ? None : min, min > max ? NoneBelow : max, min > max ? 0 : Count(variable, min, max));
        }
    }

    /// <summary>Keeps only the values whose bits are set; bit 0 is the least declared value. True if any went.</summary>
    public bool KeepBits(int variable, ReadOnlySpan<ulong> kept)
    {
        ref Slot slot = ref slots[variable];
        if (slot.WordCount == 1)
        {
            bool shrinks = (slot.Bits & ~kept[0]) != 0;
            if (shrinks)
            {
                SetWord(variable, slot.Bits & kept[0]);
            }

            return shrinks;
        }

        int low = slot.Min - slot.Base, high = slot.Max - slot.Base, min = None, max = NoneBelow, size = 0;
        for (int word = low >> 6; word <= high >> 6 && slot.Size > 0; word++)
        {
            if ((words[slot.FirstWord + word] & kept[word] & Mask(word, low, high)) is not 0 and var bits)
            {
                min = Math.Min(min, slot.Base + (word << 6) + BitOperations.TrailingZeroCount(bits));
                (max, size) = (slot.Base + (word << 6) + BitOperations.Log2(bits), size + BitOperations.PopCount(bits));
            }
        }

        if (size == slot.Size)
        {
            return false;
        }

        Move(variable, min, max, size);
        for (int word = (min - slot.Base) >> 6; size > 1 && word <= (max - slot.Base) >> 6; word++)
        {
            Write(slot.FirstWord + word, words[slot.FirstWord + word] & kept[word]);
        }

        return true;
    }

    /// <summary>Replaces a domain of one word by a smaller one.</summary>
    public void SetWord(int variable, ulong bits)
    {
        ref Slot slot = ref slots[variable];
        Move(variable, bits == 0 ? None : slot.Base + BitOperations.TrailingZeroCount(bits), bits == 0 ? NoneBelow : slot.Base + BitOperations.Log2(bits), BitOperations.PopCount(bits));
        slot.Bits = bits;
    }

    private void RemoveFromMany(int variable, int value)
    {
        ref Slot slot = ref slots[variable];
        if (slot.Size == 1)
        {
            Move(variable, None, NoneBelow, 0);
        }
        else if (value == slot.Min || value == slot.Max)
        {
            Move(variable, value == slot.Min ? ScanUp(variable, value + 1) : slot.Min, value == slot.Max ? ScanDown(variable, value - 1) : slot.Max, slot.Size - 1);
        }
        else if (slot.WordCount == 0)
        {
            RemoveInside(variable, value, value);
        }
        else
        {
            int bit = value - slot.Base, word = slot.FirstWord + (bit >> 6);
            Move(variable, slot.Min, slot.Max, slot.Size - 1);
            Write(word, words[word] & ~(1UL << bit));
        }
    }

    private long Count(int variable, int low, int high)
    {
        ref Slot slot = ref slots[variable];
        if (slot.WordCount == 0)
        {
            return wide[variable]!.Count(low, high);
        }

        int from = low - slot.Base, to = high - slot.Base, first = slot.FirstWord + (from >> 6), last = slot.FirstWord + (to >> 6);
        long count = -BitOperations.PopCount(words[first] & ~(ulong.MaxValue << from)) - BitOperations.PopCount(words[last] & ~(ulong.MaxValue >> ~to));
        for (int word = first; word <= last; word++)
        {
            count += BitOperations.PopCount(words[word]);
        }

        return count;
    }

    /// <summary>Every change passes through here, before it touches any bit.</summary>
    [MethodImpl(Inline)]
    private void Move(int variable, int min, int max, long size)
    {
        ref Slot slot = ref slots[variable];
        if (slot.SavedAt != epoch)
        {
            slot.SavedAt = epoch;
            ref Saved saved = ref Next(ref savedSlots, ref savedSlotCount);
            (saved.Variable, saved.Min, saved.Max, saved.Size, saved.Bits) = (variable, slot.Min, slot.Max, (uint)slot.Size, slot.Bits);
        }

        Wake change = (size == 1 ? Wake.Assignment : 0) | (min != slot.Min ? Wake.Min : 0) | (max != slot.Max ? Wake.Max : 0);
        (slot.Min, slot.Max, slot.Size) = (min, max, size);
        Changes++;
        if (size > 0)
        {
            Listener?.Changed(variable, change);
        }
    }
}
