using AngleSharp.Dom;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens.Struct;
using AngleSharp.Text;
using UncertainPS.Formats.Ocr;

namespace UncertainPS.Libraries;

internal sealed class AngleSharpHtml : IHtmlLibrary
{
    // The tokenizer compares a tag's attributes in pairs, so it is not given an endless number.
    private const int MostAttributes = 16;

    public void Tokenize(char[] html, int length, List<HtmlToken> tokens)
    {
        using var source = new TextSource(new CharArrayTextSource(html, length));
        using var tokenizer = new HtmlTokenizer(source, (IEntityProviderExtended)HtmlEntityProvider.ResolverExtended)
        {
            IsAcceptingCharacterData = true,
            DisableElementPositionTracking = true,
            ShouldEmitAttribute = (ref token, name) =>
                name.Span is "class" or "id" or "title" && token.Attributes.Count < MostAttributes,
        };
        for (bool inCode = false; ; )
        {
            ref StructHtmlToken token = ref tokenizer.GetStructToken();
            int end = Math.Min(source.Index, length);
            switch (token.Type)
            {
                case HtmlTokenType.EndOfFile:
                    return;
                case HtmlTokenType.StartTag when token.Name.Memory.Span is "script" or "style" && !token.IsSelfClosing:
                    tokenizer.State = HtmlParseMode.Rawtext;
                    inCode = true;
                    break;
                case HtmlTokenType.EndTag when inCode:
                    inCode = false;
                    break;
                case HtmlTokenType.StartTag:
                    tokens.Add(
                        new HtmlToken(
                            token.IsSelfClosing ? HtmlTokenKind.EmptyTag : HtmlTokenKind.StartTag,
                            token.Name.ToString(),
                            end,
                            Attribute(ref token, "class"),
                            Attribute(ref token, "id"),
                            Attribute(ref token, "title")
                        )
                    );
                    break;
                case HtmlTokenType.EndTag:
                    tokens.Add(new HtmlToken(HtmlTokenKind.EndTag, token.Name.ToString(), end));
                    break;
                case HtmlTokenType.Character when !inCode:
                    tokens.Add(new HtmlToken(HtmlTokenKind.Text, token.Data.ToString(), end));
                    break;
            }
        }
    }

    private static string? Attribute(ref StructHtmlToken token, string name)
    {
        for (int i = 0; i < token.Attributes.Count; i++)
        {
            if (token.Attributes[i].Name.Memory.Span.SequenceEqual(name))
            {
                return token.Attributes[i].Value.ToString();
            }
        }

        return null;
    }
}
