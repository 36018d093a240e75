using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens.Struct;
using AngleSharp.Text;
using IHtmlLibrary = UncertainPS.Formats.Ocr.Hocr.IHtmlLibrary;

namespace UncertainPS.Libraries;

internal sealed class AngleSharpHtml : IHtmlLibrary
{
    public string ResolveReferences(string text)
    {
        // With no < left there are no tags, so the tokenizer gives only characters and then the end.
        char[] html = text.Replace("<", "&lt;", StringComparison.Ordinal).ToCharArray();
        using var source = new TextSource(new CharArrayTextSource(html, html.Length));
        using var tokenizer = new HtmlTokenizer(source, (IEntityProviderExtended)HtmlEntityProvider.ResolverExtended);
        var resolved = new StringBuilder();
        while (true)
        {
            ref StructHtmlToken token = ref tokenizer.GetStructToken();
            if (token.Type != HtmlTokenType.Character)
            {
                return resolved.ToString();
            }

            resolved.Append(token.Data.Memory.Span);
        }
    }
}
