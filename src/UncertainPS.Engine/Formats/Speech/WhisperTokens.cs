using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;
using UncertainPS.Formats.Input;

namespace UncertainPS.Formats.Speech;

/// <summary>
/// Makes words of whisper.cpp's tokens, which are parts of words and even of characters. A segment may end anywhere
/// among them: with --max-len 1, each token is one.
/// </summary>
internal sealed class WhisperTokens(WordJoiner joiner)
{
    private const int LongestBrokenText = 64;

    // In seconds. After a longer pause, a new segment begins a new word even with no space before it.
    private const double LongestPauseInWord = 0.5;

    // The tokens since the text was last whole characters.
    private readonly List<byte> bytes = [];
    private double probability = 1;
    private double? start;

    private SpokenWord? previous;
    private string previousText = "";
    private bool isSegmentStart;
    private bool isWholeSegment;
    private bool hasDroppedBytes;

    // Some token began with a space, so the lack of one means something.
    private bool hasSeenSpace;

    /// <summary>At the end: some bytes never became a character, and were left out.</summary>
    public bool HasLostText => hasDroppedBytes || bytes.Count > 0;

    public void BeginSegment()
    {
        isSegmentStart = true;
        isWholeSegment = false;
    }

    /// <summary>For a segment that lists no tokens. Its text may be many words, or only a part of one.</summary>
    public void AddWholeSegment(ReadOnlySpan<byte> text, (double? Start, double? End) times, string? speaker)
    {
        isSegmentStart = true;
        isWholeSegment = true;
        if (!hasSeenSpace)
        {
            previous = null;
        }

        Add(text, tokenProbability: 1, times, speaker);
    }

    public void Add(
        ReadOnlySpan<byte> token,
        double tokenProbability,
        (double? Start, double? End) times,
        string? speaker
    )
    {
        if (IsControlToken(token))
        {
            return;
        }

        // A character that was never finished must not spoil the next segment.
        bool beginsCharacter = !token.IsEmpty && !IsContinuationByte(token[0]);
        if (isSegmentStart && bytes.Count > 0 && beginsCharacter)
        {
            hasDroppedBytes = true;
            Reset();
        }

        bytes.AddRange(token);
        probability *= tokenProbability;
        start ??= times.Start;
        ReadOnlySpan<byte> utf8 = CollectionsMarshal.AsSpan(bytes);
        if (!Utf8.IsValid(utf8) && utf8.Length < LongestBrokenText)
        {
            return;
        }

        string text = Encoding.UTF8.GetString(utf8.Checked());
        if (text.Length > 0)
        {
            AddText(new SpokenWord(text, probability, start, times.End) { Speaker = speaker });
        }

        Reset();
    }

    private static bool IsContinuationByte(byte utf8) => utf8 is >= 0x80 and < 0xC0;

    private static bool IsControlToken(ReadOnlySpan<byte> text) =>
        (text.StartsWith("[_"u8) && text.EndsWith("]"u8)) || text.StartsWith("<|"u8);

    private void Reset()
    {
        bytes.Clear();
        probability = 1;
        start = null;
    }

    private void AddText(SpokenWord part)
    {
        string text = part.Text;
        bool continuesWord = ContinuesWord(part);
        if (isWholeSegment)
        {
            part.Text = SpokenText.WithWordsApart(text);
        }

        if (continuesWord)
        {
            joiner.Continue(part);
        }
        else
        {
            joiner.Words.Add(part);
        }

        hasSeenSpace |= text.StartsWith(' ');
        previous = part;
        previousText = text;
        isSegmentStart = false;
    }

    private bool ContinuesWord(SpokenWord part)
    {
        if (previous is null || part.Text.StartsWith(' '))
        {
            return false;
        }

        if (Scripts.IsUnspaced(part.Text) || Scripts.IsUnspaced(previousText.TrimStart()))
        {
            return false;
        }

        bool isAfterBreak = part.Speaker != previous.Speaker || part.Start - previous.End > LongestPauseInWord;
        return !(isSegmentStart && isAfterBreak);
    }
}
