using System.Runtime.InteropServices;
using UncertainPS.Patterns.Clues;
using UncertainPS.Patterns.Trees;
using UncertainPS.Scanning.Edits;
using UncertainPS.Text;

namespace UncertainPS.Search.Finding;

/// <summary>
/// Gives each symbol that clues list a byte of its own, so that one edit filter serves every alphabet. A long list of
/// patterns meets many small files, and putting each file into these bytes costs far less than building a filter for
/// it.
/// </summary>
internal sealed class ClueCodes
{
    private readonly ClueTable table;
    private readonly Dictionary<string, byte> codeOfFolded = [];

    /// <param name="table">One that these codes <see cref="CanServe"/>.</param>
    public ClueCodes(ClueTable table, int edits)
    {
        this.table = table;
        Targets = table.Clues.ConvertAll(owned => TargetOf(owned.Clue, edits));
    }

    public List<EditTarget> Targets { get; }

    /// <summary>The members of a class such as <c>\d</c> are known only in an alphabet.</summary>
    public static bool CanServe(ClueTable table) =>
        table.Clues.SelectMany(owned => owned.Clue.Positions).All(sets => sets.All(set => set is ListedSet));

    /// <summary>The byte of each symbol. It is 0 for one that no clue lists.</summary>
    public byte[] BytesOf(Alphabet alphabet)
    {
        byte[] bytes = new byte[alphabet.Keys(caseSensitive: true).Length];
        for (int symbol = 1; symbol < bytes.Length; symbol++)
        {
            bytes[symbol] = codeOfFolded.GetValueOrDefault(table.Folding.Fold(alphabet[symbol]));
        }

        return bytes;
    }

    private EditTarget TargetOf(Clue clue, int edits)
    {
        var positions = new ByteSet[clue.Positions.Length];
        for (int offset = 0; offset < positions.Length; offset++)
        {
            // A position that the filter's text leaves out may be the very one that this symbol stands on.
            bool mayBeLeftOut = false;
            foreach (string folded in clue.Positions[offset].Cast<ListedSet>().SelectMany(set => set.Folded))
            {
                positions[offset].Add(CodeOf(folded));
                mayBeLeftOut |= table.PassedOver?.Contains(folded) == true;
            }

            if (mayBeLeftOut)
            {
                edits++;
            }
        }

        return new EditTarget(positions, Math.Min(edits, positions.Length));
    }

    /// <summary>Past 255 symbols some share a byte, which only lets more starts through.</summary>
    private byte CodeOf(string folded)
    {
        ref byte code = ref CollectionsMarshal.GetValueRefOrAddDefault(codeOfFolded, folded, out bool isKnown);
        if (!isKnown)
        {
            code = Sketch.ByteOf(codeOfFolded.Count);
        }

        return code;
    }
}
