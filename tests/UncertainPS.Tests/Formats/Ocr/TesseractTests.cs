namespace UncertainPS.Tests.Formats.Ocr;

/// <summary>
/// Sets a sentence, has Tesseract read it, and seeks what Tesseract's plain text says in its other formats.
/// </summary>
public sealed class TesseractTests : ReaderTests
{
    [Theory]
    [InlineData("eng", "Noto Serif", "The ferry left the harbour at 7 on Monday morning.")]
    [InlineData("rus", "Noto Serif", "Паром вышел из гавани в понедельник утром.")]
    [InlineData("ell", "Noto Serif", "Το πλοίο έφυγε από το λιμάνι τη Δευτέρα το πρωί.")]
    [InlineData("ara", "Noto Naskh Arabic", "غادرت السفينة الميناء صباح يوم الاثنين")]
    [InlineData("heb", "Noto Sans Hebrew", "המעבורת יצאה מהנמל ביום שני בשעה 7 בבוקר")]
    [InlineData("hin", "Noto Sans Devanagari", "नौका सोमवार की सुबह बंदरगाह से प्रस्थान कर गई")]
    [InlineData("tam", "Noto Sans Tamil", "திங்கள் காலை படகு துறைமுகத்தை விட்டுச் சென்றது")]
    [InlineData("tha", "Noto Sans Thai", "เรือออกจากท่าเมื่อเช้าวันจันทร์ ผู้โดยสารทุกคนปลอดภัย")]
    [InlineData("kor", "Noto Sans CJK KR", "여객선은 월요일 아침 7시에 항구를 떠나 제주도로 향했습니다")]
    [InlineData("jpn", "Noto Sans CJK JP", "フェリーは月曜日の朝7時に港を出て、250人を運びました。")]
    [InlineData("chi_sim", "Noto Sans CJK SC", "渡轮于星期一早上7点离开港口，载有250名乘客。")]
    public void The_plain_text_is_found_in_every_format(string language, string font, string sentence)
    {
        Assert.SkipUnless(
            Tools.Output("tesseract", "--list-langs").Split().Contains(language),
            $"Tesseract lacks {language}."
        );
        Assert.SkipWhen(Tools.Output("fc-list", font).Length == 0, $"The font {font} is absent.");
        string image = Scratch.PathOf("page.png");
        string text = Scratch.Write("sentence", sentence);
        Tools.Output("pango-view", "-q", $"--font={font} 12", "--dpi=300", "--margin=60", "-o", image, text);
        string[] options = ["-l", language, "--psm", "7", "-c", "lstm_choice_mode=2"];
        Tools.Output("tesseract", [image, Scratch.PathOf("page"), .. options, "txt", "hocr", "alto", "tsv", "pdf"]);

        string plain = File.ReadAllText(Scratch.PathOf("page.txt")).Trim().Replace("\u200F", "").Replace("\u200E", "");
        Assert.InRange(plain.Length, sentence.Length / 2, sentence.Length * 2);
        Assert.NotEmpty(Engine.Find(plain, 0.001, ReadFile(Scratch.PathOf("page.hocr"))));

        foreach (string extension in (string[])["xml", "tsv", "pdf"])
        {
            UncertainString page = ReadFile(Scratch.PathOf($"page.{extension}"));
            if (language is not ("kor" or "tha"))
            {
                Assert.True(Engine.Find(plain, 0, page).Count == 1, page.BestGuess);
                continue;
            }

            // These formats leave the spaces of two scripts to be guessed from boxes, which now and then goes wrong.
            string[] words = plain.Split(' ');
            int found = words.Count(word => Engine.Find(word, 0, page).Count > 0);
            Assert.Equal(string.Concat(words), page.BestGuess.Replace(" ", ""));
            Assert.True(found >= 0.8 * words.Length, page.BestGuess);
        }
    }
}
