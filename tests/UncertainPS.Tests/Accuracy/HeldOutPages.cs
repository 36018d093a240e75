using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace UncertainPS.Tests.Accuracy;

/// <summary>A page's true text, and what the engine makes of Tesseract's reading of it.</summary>
internal sealed record OcrPage(string Truth, UncertainString Reading);

/// <summary>
/// Prints, degrades and reads the pages on which OCR accuracy is reported. No constant of the engine and no threshold in
/// the manual may be chosen with them: tune on other pages, or the figures of docs/accuracy.md mean nothing.
/// </summary>
internal static class HeldOutPages
{
    private const string Licences = "/usr/share/common-licenses";
    private const int WordsOnPage = 380;
    private const int WordsOnLine = 11;

    private static readonly Recipe[] Recipes =
    [
        new("Apache-2.0", "Noto Serif", Pixels: 16, Blur: 1.26, Noise: 19.6, Seed: 1),
        new("Artistic", "DejaVu Serif", Pixels: 15, Blur: 1.2, Noise: 19.2, Seed: 2),
        new("GFDL-1.3", "Noto Sans", Pixels: 16, Blur: 0.91, Noise: 18.2, Seed: 3, IsFax: true),
        new("GPL-3", "DejaVu Sans Mono", Pixels: 15, Blur: 1.2, Noise: 21.6, Seed: 4),
        new("MPL-2.0", "Noto Serif", Pixels: 11, Blur: 0.75, Noise: 15, Seed: 5),
    ];

    public static OcrPage[] Make(Scratch scratch)
    {
        Assert.SkipUnless(Tools.Output("tesseract", "--list-langs").Split().Contains("eng"), "Tesseract lacks eng.");
        foreach (Recipe recipe in Recipes)
        {
            Assert.SkipUnless(File.Exists(recipe.TextPath), $"{recipe.TextPath} is absent.");
            Assert.SkipWhen(Tools.Output("fc-list", recipe.Font).Length == 0, $"The font {recipe.Font} is absent.");
        }

        return [.. Recipes.Select(recipe => Make(recipe, scratch))];
    }

    private static OcrPage Make(Recipe recipe, Scratch scratch)
    {
        // Rules of dashes and the like are no words.
        IEnumerable<string> lines = Regex
            .Split(File.ReadAllText(recipe.TextPath), @"\s+")
            .Where(word => word.Any(char.IsLetterOrDigit))
            .Take(WordsOnPage)
            .Chunk(WordsOnLine)
            .Select(line => string.Join(' ', line));
        string truth = string.Join('\n', lines);

        string image = scratch.PathOf("page.pgm");
        string[] type = ["--backend=ft2", "--pixels", "--hinting=none", $"--font={recipe.Font} {recipe.Pixels}"];
        string[] layout = ["--margin=40", "--spacing=6"];
        Tools.Output("pango-view", ["-q", .. type, .. layout, "-o", image, scratch.Write("page.txt", truth)]);
        File.WriteAllBytes(image, Degrade(File.ReadAllBytes(image), recipe));
        Tools.Output("tesseract", image, scratch.PathOf("page"), "--psm", "6", "-c", "lstm_choice_mode=2", "hocr");
        return new OcrPage(truth, Engine.Read(scratch.PathOf("page.hocr")).Single());
    }

    /// <summary>Takes and gives a binary PGM image: a header, and then a byte of grey for each pixel, row by row.</summary>
    private static byte[] Degrade(byte[] image, Recipe recipe)
    {
        Match header = Regex.Match(Encoding.Latin1.GetString(image), @"\AP5\s(\d+)\s\d+\s255\s");
        Assert.True(header.Success, "pango-view did not write a binary PGM image.");
        int width = int.Parse(header.Groups[1].Value, CultureInfo.InvariantCulture);
        double[] greys = [.. image.Skip(header.Length).Select(grey => (double)grey)];
        greys = Blur(Blur(greys, recipe.Blur, step: 1), recipe.Blur, step: width);

        var random = new Random(recipe.Seed);
        byte[] degraded = [.. image];
        for (int i = 0; i < greys.Length; i++)
        {
            double grey = greys[i] + (recipe.Noise * Normal(random));
            if (recipe.IsFax)
            {
                grey = grey < 160 ? 0 : 255;
            }

            degraded[header.Length + i] = (byte)Math.Clamp(Math.Round(grey), 0, 255);
        }

        return degraded;
    }

    /// <summary>A Gaussian blur along rows or columns. The margins are white, so a row may run on into the next.</summary>
    private static double[] Blur(double[] greys, double deviation, int step)
    {
        const int Reach = 4;
        double[] weights =
        [
            .. Enumerable.Range(-Reach, (2 * Reach) + 1).Select(at => Math.Exp(-at * at / (2 * deviation * deviation))),
        ];
        double total = weights.Sum();
        double[] blurred = new double[greys.Length];
        for (int i = 0; i < greys.Length; i++)
        {
            for (int at = -Reach; at <= Reach; at++)
            {
                blurred[i] += weights[at + Reach] / total * greys[Math.Clamp(i + (at * step), 0, greys.Length - 1)];
            }
        }

        return blurred;
    }

    /// <summary>A standard normal number, by the Box-Muller transform.</summary>
    private static double Normal(Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());

    /// <summary>Blur and noise are standard deviations, in pixels and in greys of 255. A fax is only black and white.</summary>
    private sealed record Recipe(
        string Licence,
        string Font,
        int Pixels,
        double Blur,
        double Noise,
        int Seed,
        bool IsFax = false
    )
    {
        public string TextPath => Path.Combine(Licences, Licence);
    }
}
