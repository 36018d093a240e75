using UncertainPS.Patterns;
using UncertainPS.Patterns.Trees;
using UncertainPS.Text;

namespace UncertainPS.Reporting;

/// <summary>Makes a logo's column for each step of a <see cref="Reading"/> in one document.</summary>
internal sealed class StepColumns(ColumnMaker maker, PatternOptions options, DocumentView view, bool isReverse)
{
    private const string Bases = "ACGT";

    // The IUPAC code of each set of bases. Bit 0 of the index stands for A, bit 1 for C, and so on.
    private const string Codes = "?ACMGRSVTWYHKDBN";

    private readonly Alphabet alphabet = view.Text.Alphabet;
    private readonly SymbolFolding folding = SymbolFolding.For(options, view.Kind);

    /// <param name="position">Which a deletion does not look at.</param>
    public LogoColumn Of(ReadingStep step, int position)
    {
        if (step.Kind == StepKind.Deleted)
        {
            return maker.Make(alphabet, [], TermOf(step), step.Kind, _ => false, agreement: 0);
        }

        ReadOnlySpan<Choice> choices = view.Text.Distribution(view.Wrap(position));
        if (step.Kind == StepKind.Inserted)
        {
            return maker.Make(alphabet, choices, term: "", step.Kind, _ => false, agreement: 0);
        }

        if (step.Wanted?.AcceptsUnlisted == true && step.Kind == StepKind.Paired)
        {
            return maker.Make(alphabet, choices, TermOf(step), step.Kind, _ => false, agreement: 1);
        }

        bool Accepts(int symbol) => step.Wanted?.Contains(folding.Fold(alphabet[symbol])) ?? symbol == step.Symbol;

        double agreement = 0;
        foreach (Choice choice in choices)
        {
            if (Accepts(choice.Symbol))
            {
                agreement += choice.Probability;
            }
        }

        // Only an alignment names its substitutions. Symbol 0 is one that the position does not list.
        bool departs = step.Symbol != 0 && !Accepts(choices[0].Symbol);
        StepKind kind = departs ? StepKind.Substituted : step.Kind;
        return maker.Make(alphabet, choices, TermOf(step), kind, Accepts, Math.Min(1, agreement));
    }

    private static string CodeOf(string[] members)
    {
        int bits = 0;
        for (int bit = 0; bit < Bases.Length; bit++)
        {
            string letter = Bases[bit].ToString();
            if (members.Any(member => Nucleotides.WithoutUracil(member.ToUpperInvariant()) == letter))
            {
                bits |= 1 << bit;
            }
        }

        return Codes[bits].ToString();
    }

    private string TermOf(ReadingStep step)
    {
        string term = step.Wanted switch
        {
            ListedSet listed => Spell(listed.Members),
            ClassSet set => set.ToString(),
            { AcceptsUnlisted: true } => "?",

            // The other sets have no spelling of their own.
            not null when step.Kind != StepKind.Paired => "…",
            _ when step.Symbol == 0 => "?",
            _ => OnOwnStrand(alphabet[step.Symbol]),
        };
        return Caps.Clip(term);
    }

    private string Spell(string[] members)
    {
        string[] own = [.. members.Select(OnOwnStrand).Distinct()];
        return options.Syntax == PatternSyntax.Iupac ? CodeOf(own) : ColumnMaker.Spell(own, view.Kind);
    }

    private string OnOwnStrand(string symbol) => isReverse ? Nucleotides.ComplementOf(symbol) ?? symbol : symbol;
}
