using System.Xml;
using UncertainPS.Formats.Input;
using UncertainPS.Text;

namespace UncertainPS.Formats.Ocr;

/// <summary>Streams the elements of an XML file to a subclass. It opens nothing else, and expands no entity.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Design",
    "CA1001",
    Justification = "The XML reader holds only memory; the file belongs to DocumentFile."
)]
internal abstract class XmlFileReader : DocumentReader
{
    /// <summary>In characters.</summary>
    private const int LongestToken = 1 << 22;

    private readonly ErrorId faultId;
    private XmlReader? opened;
    private long skippedLines;
    private int tokenLength;

    protected XmlFileReader(ReadContext context, ErrorId faultId)
        : base(context)
    {
        this.faultId = faultId;
        Markup.RefuseEntities(Lines, faultId);
        Pages = new OcrText(Text, context);
    }

    public override string? Place => Line is null ? base.Place : $"line {Line}";

    protected OcrText Pages { get; }

    /// <summary>Of the element that is being worked on, if any.</summary>
    protected long? Line { get; set; }

    /// <summary>Of the current element. The root has 0.</summary>
    protected int Depth => Xml.Depth;

    private XmlReader Xml => opened ??= Open();

    public sealed override bool Advance()
    {
        Line = null;
        tokenLength = 0;
        try
        {
            if (!Xml.Read())
            {
                ReadEnd();
                return false;
            }

            ReadNode();
            return true;
        }
        catch (XmlException fault)
        {
            Line = fault.LineNumber > 0 ? skippedLines + fault.LineNumber : null;
            string detail = ParserMessages.Of(fault);
            throw new UncertainException(faultId, $"the XML breaks off or is malformed. {detail}", fault);
        }
    }

    /// <param name="name">In upper case, without its prefix.</param>
    protected abstract void ReadElement(string name);

    /// <summary>Text inside the element at one less than <see cref="Depth"/>.</summary>
    protected abstract void ReadText(string text);

    protected abstract void ReadEnd();

    protected UncertainException Fault(string cause) => new(faultId, cause);

    protected string? Attribute(string name) => Xml.GetAttribute(name) ?? Xml.GetAttribute(name.ToLowerInvariant());

    protected double? Number(string name)
    {
        string? text = Attribute(name);
        if (string.IsNullOrWhiteSpace(text))
        {
            return null;
        }

        if (!Markup.TryParse(text, out double value))
        {
            throw Fault($"{name} is {Wording.Quote(text)}, which is not a number.");
        }

        return value;
    }

    protected double? ReadConfidence(string name, double most = 1)
    {
        double? value = Number(name);
        if (value < 0 || value > most)
        {
            throw Fault($"{name} is {Wording.Number(value.Value)}, but must be from 0 to 1.");
        }

        return value;
    }

    /// <summary>The box around the points of an attribute, written "x,y x,y" or "x y x y".</summary>
    protected Box? ReadPolygon(string name)
    {
        string points = Attribute(name) ?? "";
        var coordinates = new List<double>();
        foreach (string part in points.Split([' ', ',', '(', ')'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (!Markup.TryParse(part, out double coordinate))
            {
                throw Fault($"{name} is {Wording.Quote(points)}, but must be pairs of numbers.");
            }

            coordinates.Add(coordinate);
        }

        return Boxes.Around(coordinates);
    }

    private void ReadNode()
    {
        if (Xml.NodeType == XmlNodeType.Element)
        {
            Line = skippedLines + ((IXmlLineInfo)Xml).LineNumber;
            if (Xml.Depth >= Markup.DeepestNesting)
            {
                throw Markup.TooDeep();
            }

            ReadElement(Xml.LocalName.ToUpperInvariant());
        }
        else if (Xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
        {
            ReadText(Xml.Value);
        }
    }

    private XmlReader Open()
    {
        var text = new CharReader(Lines) { OnRead = CountTokenLength };

        // XML allows nothing before its declaration, but a blank line there harms nobody.
        while (text.Peek() is ' ' or '\t' or '\n')
        {
            if (text.Read() == '\n')
            {
                skippedLines++;
            }
        }

        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            CheckCharacters = false,
        };
        return XmlReader.Create(text, settings);
    }

    private void CountTokenLength(int characters)
    {
        if (tokenLength > LongestToken)
        {
            throw Markup.TooLong(LongestToken, "character");
        }

        tokenLength += characters;
    }
}
