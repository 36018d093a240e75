using System.Text.Json;
using UncertainPS.Text;
using UncertainPS.Text.Alleles;

namespace UncertainPS.Formats.Json;

/// <summary>
/// The "variants" of a document in JSON Lines: an object for each allele. A place is a position from 1, or a half for
/// the gap between two.
/// </summary>
internal static class JsonVariants
{
    // Far beyond any sequence, and still exact as a double.
    private const double LargestPlace = 1e15;

    /// <param name="json">Inside the document's object.</param>
    /// <param name="alleles">Nothing is written for none.</param>
    /// <param name="start">Where the document starts in its block.</param>
    /// <param name="written">Called after each allele.</param>
    public static void Write(Utf8JsonWriter json, List<Allele> alleles, int start, Action written)
    {
        if (alleles.Count == 0)
        {
            return;
        }

        json.WriteStartArray("variants");
        foreach (Allele allele in alleles)
        {
            WriteAllele(json, allele.MovedBy(-start));
            written();
        }

        json.WriteEndArray();
    }

    /// <param name="json">At the array.</param>
    /// <param name="draft">With all its positions.</param>
    public static void Read(ref Utf8JsonReader json, DocumentDraft draft)
    {
        bool isArray = json.TokenType == JsonTokenType.StartArray;
        while (isArray && json.Read() && json.TokenType == JsonTokenType.StartObject)
        {
            Allele allele = ReadAllele(ref json);
            CheckPlaces(allele, draft.Length);
            CheckBases(allele, draft.Length);
            draft.Alleles.Add(allele);
        }

        if (json.TokenType != JsonTokenType.EndArray)
        {
            throw Fault("it must be an array of objects");
        }
    }

    private static double PlaceOf(long slot) => 1 + (slot / 2.0);

    /// <summary>Leaves out each key whose value is the default.</summary>
    private static void WriteAllele(Utf8JsonWriter json, Allele allele)
    {
        json.WriteStartObject();
        json.WriteNumber("from", PlaceOf(allele.FirstChanged));
        if (allele.Last != allele.FirstChanged)
        {
            json.WriteNumber("to", PlaceOf(allele.Last));
        }

        if (allele.FirstClaimed != allele.FirstChanged)
        {
            json.WriteNumber("excludesFrom", PlaceOf(allele.FirstClaimed));
        }

        if (allele.IsSubstitution)
        {
            json.WriteString("reference", allele.Reference);
            json.WriteString("bases", allele.Bases);
        }

        json.WriteNumber("frequency", allele.Frequency);
        if (allele.Label.Length > 0)
        {
            json.WriteString("label", allele.Label);
        }

        json.WriteEndObject();
    }

    private static Allele ReadAllele(ref Utf8JsonReader json)
    {
        long? from = null;
        long? to = null;
        long? excludesFrom = null;
        double? frequency = null;
        string reference = "";
        string bases = "";
        string label = "";
        while (JsonLinesSyntax.TryReadKey(ref json, out string key))
        {
            switch (key.ToLowerInvariant())
            {
                case "from":
                    from = ReadSlot(ref json, key);
                    break;
                case "to":
                    to = ReadSlot(ref json, key);
                    break;
                case "excludesfrom":
                    excludesFrom = ReadSlot(ref json, key);
                    break;
                case "frequency":
                    frequency = ReadNumber(ref json);
                    break;
                case "reference":
                    reference = JsonLinesSyntax.ReadString(ref json, "a \"reference\"");
                    break;
                case "bases":
                    bases = JsonLinesSyntax.ReadString(ref json, "a variant's \"bases\"");
                    break;
                case "label":
                    label = JsonLinesSyntax.ReadString(ref json, "a \"label\"");
                    break;
                default:
                    // A misspelt key would change the answers.
                    throw Fault($"the key {Wording.Quote(key)} is not known");
            }
        }

        if (from is null || frequency is not (>= 0 and <= PositionRules.LargestSum))
        {
            throw Fault("each needs a \"from\", and a \"frequency\" from 0 to 1");
        }

        return new Allele(excludesFrom ?? from.Value, from.Value, to ?? from.Value, frequency.Value)
        {
            Reference = reference.ToUpperInvariant(),
            Bases = bases.ToUpperInvariant(),
            Label = label,
        };
    }

    private static void CheckPlaces(Allele allele, int length)
    {
        bool isInOrder = allele.FirstClaimed <= allele.FirstChanged && allele.FirstChanged <= allele.Last;
        if (!isInOrder || allele.FirstClaimed > Slots.Of(length - 1))
        {
            throw Fault($"\"excludesFrom\", \"from\" and \"to\" must be in this order, and begin by position {length}");
        }
    }

    private static void CheckBases(Allele allele, int length)
    {
        if (allele.Bases.Length == 0 && allele.Reference.Length == 0)
        {
            return;
        }

        bool fillsPositions =
            !Slots.IsGap(allele.FirstChanged)
            && allele.Last - allele.FirstChanged == Slots.Of(allele.Bases.Length - 1)
            && allele.Last <= Slots.Of(length - 1);
        bool areBases =
            !allele.Bases.AsSpan().ContainsAnyExcept(SequenceCodes.Bases)
            && allele.Reference.All(letter => SequenceCodes.BasesOf(letter).Length > 0);
        if (!fillsPositions || !areBases || allele.Reference.Length != allele.Bases.Length)
        {
            throw Fault("\"reference\" and \"bases\" must each have a base for every position from \"from\" to \"to\"");
        }
    }

    private static double ReadNumber(ref Utf8JsonReader json) =>
        json.TokenType == JsonTokenType.Number ? json.GetDouble() : double.NaN;

    private static long ReadSlot(ref Utf8JsonReader json, string key)
    {
        double slot = 2 * (ReadNumber(ref json) - 1);
        if (!double.IsInteger(slot) || slot < Slots.GapBefore(0) || slot > LargestPlace)
        {
            throw Fault($"{Wording.Quote(key)} must be a position from 1, or a half such as 4.5 for a gap");
        }

        return (long)slot;
    }

    private static UncertainException Fault(string cause) => JsonLinesSyntax.Fault($"in \"variants\", {cause}.");
}
