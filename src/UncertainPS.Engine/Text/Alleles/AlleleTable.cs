using System.Runtime.InteropServices;
using System.Text;
using UncertainPS.Storage;

namespace UncertainPS.Text.Alleles;

/// <summary>
/// The alleles of a block, in order of their first claimed slot. One that a cut runs through is whole in both pieces,
/// so its slots may lie outside the block. A stretch is thus scored alike in every block that holds it.
/// </summary>
internal sealed class AlleleTable
{
    private const int None = -1;

    // A block without alleles saves no table. One with them says so by a value that nothing else in its place can have.
    private const long Marker = -1;

    // Each allele has these strings, in this order.
    private const int LabelString = 0;
    private const int ReferenceString = 1;
    private const int BasesString = 2;
    private const int StringsPerAllele = 3;

    private readonly Column<Row> rows;
    private readonly StringColumn strings;

    private AlleleTable(Column<Row> rows, StringColumn strings, bool hasLinked)
    {
        this.rows = rows;
        this.strings = strings;
        HasLinked = hasLinked;
    }

    public static AlleleTable Empty { get; } = new(default, default, hasLinked: false);

    public bool IsEmpty => rows.Length == 0;

    /// <summary>Whether some allele <see cref="Allele.IsLinked"/>.</summary>
    public bool HasLinked { get; }

    /// <summary>The position of the rows at which the block starts. Only a window on a larger block has one.</summary>
    private int Origin { get; init; }

    public static AlleleTable Load(ExtentReader reader)
    {
        if (!reader.TrySkip(Marker))
        {
            return Empty;
        }

        var table = new AlleleTable(reader.Column<Row>(), StringColumn.Load(reader), reader.Boolean());
        reader.Require(table.strings.Count == (long)StringsPerAllele * table.rows.Length);
        return table;
    }

    public void Save(ExtentWriter writer)
    {
        if (IsEmpty)
        {
            return;
        }

        writer.Write(Marker);
        writer.Write(rows);
        strings.Save(writer);
        writer.Write(HasLinked);
    }

    /// <summary>The same alleles for a block that starts at this position of theirs. It is not for saving.</summary>
    public AlleleTable CountedFrom(int start) =>
        IsEmpty ? this : new(rows, strings, HasLinked) { Origin = Origin + start };

    /// <summary>Whether a linked allele claims one of these positions, or a gap between them.</summary>
    public bool Links(int start, int end)
    {
        if (!HasLinked)
        {
            return false;
        }

        int index = LastClaiming(Slots.Of(start), CountBeginningBy(Slots.Of(end - 1)));
        while (index != None && rows[index].IsLinked == 0)
        {
            index = LastClaiming(Slots.Of(start), before: index);
        }

        return index != None;
    }

    /// <summary>The alleles that claim any of these slots, in order.</summary>
    public List<Allele> Claiming(long firstSlot, long lastSlot) =>
        IndexesClaiming(firstSlot, lastSlot).ConvertAll(index => AlleleAt(index) with { Label = LabelAt(index) });

    /// <summary>Those of them that are linked, without their labels.</summary>
    public List<Allele> LinkedClaiming(long firstSlot, long lastSlot)
    {
        List<int> indexes = IndexesClaiming(firstSlot, lastSlot);
        indexes.RemoveAll(index => rows[index].IsLinked == 0);
        return indexes.ConvertAll(AlleleAt);
    }

    /// <summary>The labels of the alleles that change one of these positions, or a gap between them.</summary>
    public List<string> LabelsUnder(int start, int end) =>
        LabelsChanging(Slots.Of(start), Slots.Of(end - 1), long.MinValue);

    /// <summary>The labels that a stretch gains when it grows by these positions.</summary>
    public List<string> LabelsBeginningIn(int start, int end) =>
        LabelsChanging(Slots.GapBefore(start), Slots.Of(end - 1), earliest: Slots.GapBefore(start));

    private List<string> LabelsChanging(long firstSlot, long lastSlot, long earliest)
    {
        List<int> indexes = IndexesClaiming(firstSlot, lastSlot);
        indexes.RemoveAll(index => FirstChangedAt(index) > lastSlot || FirstChangedAt(index) < earliest);
        return [.. indexes.OrderBy(FirstChangedAt).Select(LabelAt)];
    }

    private long FirstChangedAt(int index) => rows[index].FirstChanged - Slots.Of(Origin);

    private List<int> IndexesClaiming(long firstSlot, long lastSlot)
    {
        var indexes = new List<int>();
        int index = LastClaiming(firstSlot, CountBeginningBy(lastSlot));
        while (index != None)
        {
            indexes.Add(index);
            index = LastClaiming(firstSlot, before: index);
        }

        indexes.Reverse();
        return indexes;
    }

    private int CountBeginningBy(long slot)
    {
        int low = 0;
        int high = rows.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (rows[middle].FirstClaimed <= slot + Slots.Of(Origin))
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    /// <summary>The last row before an index that reaches a slot. It leaps over the rows that end too early.</summary>
    private int LastClaiming(long slot, int before)
    {
        int index = before - 1;
        while (index != None && rows[index].Reach < slot + Slots.Of(Origin))
        {
            // The clamp keeps a damaged file from making this go round for ever.
            index = Math.Clamp(rows[index].FartherReaching, None, index - 1);
        }

        return index;
    }

    private string LabelAt(int index) => strings[(StringsPerAllele * index) + LabelString];

    private Allele AlleleAt(int index)
    {
        Row row = rows[index];
        var allele = new Allele(row.FirstClaimed, row.FirstChanged, row.Last, row.Frequency)
        {
            Reference = strings[(StringsPerAllele * index) + ReferenceString],
            Bases = strings[(StringsPerAllele * index) + BasesString],
            IsLinked = row.IsLinked != 0,
        };
        return allele.MovedBy(-Origin);
    }

    /// <summary>An allele as it is saved.</summary>
    /// <param name="Reach">Its last slot, or the gap after its document's last position here if that is less.</param>
    /// <param name="FartherReaching">The nearest earlier row with a greater reach, or <see cref="None"/>.</param>
    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Row(
        long FirstClaimed,
        long FirstChanged,
        long Last,
        long Reach,
        double Frequency,
        int FartherReaching,
        int IsLinked
    );

    /// <summary>Gathers the alleles of one block after another.</summary>
    internal sealed class Builder
    {
        private readonly List<Allele> alleles = [];

        // For each allele of the documents that have ended.
        private readonly List<long> reaches = [];

        // Something was copied into the open document, and with it the alleles that began earlier.
        private bool hasCopied;

        public int Count => alleles.Count;

        /// <param name="allele">Of the open document, in the block's slots. They come in the table's order.</param>
        public void Add(Allele allele) => alleles.Add(allele);

        /// <summary>Adds the alleles of some positions of another block, which are copied to a position here.</summary>
        public void Copy(AlleleTable source, int start, int end, int target)
        {
            bool isFirstCopy = !hasCopied;
            hasCopied = true;
            if (source.IsEmpty)
            {
                return;
            }

            long firstSlot = Slots.GapBefore(start);
            foreach (Allele allele in source.Claiming(firstSlot, Slots.Of(end - 1)))
            {
                if (isFirstCopy || allele.FirstClaimed >= firstSlot)
                {
                    alleles.Add(allele.MovedBy(target - start));
                }
            }
        }

        /// <param name="end">The position after its last.</param>
        public void EndDocument(int end)
        {
            while (reaches.Count < alleles.Count)
            {
                reaches.Add(Math.Min(alleles[reaches.Count].Last, Slots.GapBefore(end)));
            }

            hasCopied = false;
        }

        public void AbandonDocument()
        {
            CollectionsMarshal.SetCount(alleles, reaches.Count);
            hasCopied = false;
        }

        /// <summary>Hands over the table, and begins the next.</summary>
        public AlleleTable Take()
        {
            if (alleles.Count == 0)
            {
                return Empty;
            }

            var rows = new Row[alleles.Count];
            var strings = new StringColumn.Builder();
            for (int i = 0; i < rows.Length; i++)
            {
                int farther = i - 1;
                while (farther != None && rows[farther].Reach <= reaches[i])
                {
                    farther = rows[farther].FartherReaching;
                }

                Allele allele = alleles[i];
                int isLinked = allele.IsLinked ? 1 : 0;
                rows[i] = new Row(
                    allele.FirstClaimed,
                    allele.FirstChanged,
                    allele.Last,
                    reaches[i],
                    allele.Frequency,
                    farther,
                    isLinked
                );
                strings.Add(Encoding.UTF8.GetBytes(allele.Label));
                strings.Add(Encoding.UTF8.GetBytes(allele.Reference));
                strings.Add(Encoding.UTF8.GetBytes(allele.Bases));
            }

            var table = new AlleleTable(rows, strings.Build(), alleles.Exists(allele => allele.IsLinked));
            alleles.Clear();
            reaches.Clear();
            return table;
        }
    }
}
