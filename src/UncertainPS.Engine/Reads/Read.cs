using UncertainPS.Patterns;
using UncertainPS.Search;
using UncertainPS.Sources;
using UncertainPS.Text;

namespace UncertainPS.Reads;

/// <summary>One FASTQ or FASTA record, with its hits in order of start.</summary>
internal readonly struct Read(TextBlock text, int document, ArraySegment<PlacedHit> hits)
{
    /// <summary>Its bytes as they are in its file.</summary>
    public ReadOnlySpan<byte> Record => text.Records![document].Span;

    /// <summary>The first word of its title.</summary>
    public ReadOnlySpan<byte> Id => text.Documents.Utf8Id(document);

    public DocumentName Name => new(text.Documents.Origin(document).Path, text.Documents.Id(document));

    public ReadOnlySpan<PlacedHit> Hits => hits;

    /// <summary>How many positions of a hit have no one likeliest symbol.</summary>
    public int UndecidedIn(Hit hit)
    {
        int start = text.Documents.Start(document);
        int length = text.Documents.End(document) - start;
        int undecided = 0;
        for (int position = hit.Start; position < hit.End; position++)
        {
            // On a circle a match may run on past the end.
            int offset = (position - start) % length;
            ReadOnlySpan<Choice> choices = text.Distribution(start + offset);
            if (choices.Length > 1 && new Threshold(choices[0].Probability).Admits(choices[1].Probability))
            {
                undecided++;
            }
        }

        return undecided;
    }

    /// <summary>The positions, from 0, that are left when it is trimmed at one of its hits.</summary>
    public Range KeptBy(ReadTrim trim, Hit hit)
    {
        int start = text.Documents.Start(document);
        int end = text.Documents.End(document);
        if (trim != ReadTrim.Start)
        {
            return 0..(hit.Start - start);
        }

        // On a circle a match may run on past the end.
        int firstKept = Math.Min(hit.End, end);
        return (firstKept - start)..(end - start);
    }
}
