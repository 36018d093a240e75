using System.Text;
using UncertainPS.Storage;

namespace UncertainPS.Text.Packing;

/// <summary>
/// Writes located runs, or reads them back, each as its difference from the one before: its <see cref="Parts"/>, the
/// gap before it, its length, and then those parts.
/// </summary>
/// <param name="firstStart">Of the first run.</param>
internal sealed class RunCoder(int firstStart)
{
    private const double MillisecondsPerSecond = 1000;

    // Boxes and times beyond this are written whole, so that no conversion overflows.
    private const double LargestWholeNumber = 1e15;

    // Of the run before, or of the last that had such a part.
    private int end = firstStart;
    private int page;
    private int line;
    private long right;
    private long top;
    private long bottom;
    private long milliseconds;
    private byte[] label = [];

    /// <summary>What follows a run's length, in this order.</summary>
    [Flags]
    private enum Parts
    {
        None = 0,

        /// <summary>Nothing follows for this: it says only that the page counts.</summary>
        Page = 1,

        /// <summary>The changes in page and line.</summary>
        NewLine = 2,

        /// <summary>
        /// Each edge as a change: left from the last right, right from left, top and bottom from theirs.
        /// </summary>
        WholeNumberBox = 4,

        /// <summary>Four floats.</summary>
        OtherBox = 8,

        /// <summary>The start time's change from the last end time, and the end time's from that.</summary>
        Milliseconds = 16,

        /// <summary>Two doubles, with NaN for a time that is absent.</summary>
        OtherTimes = 32,

        /// <summary>What follows the prefix that it shares with the last label.</summary>
        Label = 64,
    }

    public void Write(ByteWriter writer, LocatedRun run)
    {
        Location location = run.Location;
        Parts parts = PlaceParts(location) | BoxPart(location.Box) | TimePart(location);
        writer.Count((int)parts);
        writer.Signed(run.Start - end);
        writer.Count(run.Length);
        end = run.Start + run.Length;
        if (parts.HasFlag(Parts.NewLine))
        {
            page = (int)WriteChange(writer, page, location.Page ?? page);
            line = (int)WriteChange(writer, line, location.Line);
        }

        WriteBox(writer, parts, location.Box.GetValueOrDefault());
        WriteTimes(writer, parts, location.StartTime ?? double.NaN, location.EndTime ?? double.NaN);
        if (location.Label is not null)
        {
            byte[] utf8 = Encoding.UTF8.GetBytes(location.Label);
            writer.Text(utf8, label);
            label = utf8;
        }
    }

    public LocatedRun Read(ref ByteReader reader)
    {
        var parts = (Parts)reader.Count();
        int start = end + (int)reader.Signed();
        int length = reader.Count();
        end = start + length;
        if (parts.HasFlag(Parts.NewLine))
        {
            page += (int)reader.Signed();
            line += (int)reader.Signed();
        }

        Box? box = ReadBox(ref reader, parts);
        (double startTime, double endTime) = ReadTimes(ref reader, parts);
        var location = new Location
        {
            Page = parts.HasFlag(Parts.Page) ? page : null,
            Line = line,
            Box = box,
            StartTime = double.IsNaN(startTime) ? null : startTime,
            EndTime = double.IsNaN(endTime) ? null : endTime,
            Label = parts.HasFlag(Parts.Label) ? ReadLabel(ref reader) : null,
        };
        return new LocatedRun(start, length, location);
    }

    private static long WriteChange(ByteWriter writer, long from, long to)
    {
        writer.Signed(to - from);
        return to;
    }

    private static Parts BoxPart(Box? box)
    {
        if (box is null)
        {
            return Parts.None;
        }

        (float left, float top, float right, float bottom) = box.Value;
        bool isWhole = IsWhole(left) && IsWhole(top) && IsWhole(right) && IsWhole(bottom);
        return isWhole ? Parts.WholeNumberBox : Parts.OtherBox;
    }

    private static Parts TimePart(Location location)
    {
        if (location.StartTime is null && location.EndTime is null)
        {
            return Parts.None;
        }

        bool isWhole = IsWholeMilliseconds(location.StartTime) && IsWholeMilliseconds(location.EndTime);
        return isWhole ? Parts.Milliseconds : Parts.OtherTimes;
    }

    private static bool IsWhole(float value) => Math.Abs(value) < LargestWholeNumber && IsSame((long)value, value);

    private static bool IsWholeMilliseconds(double? seconds) =>
        seconds is > -LargestWholeNumber and < LargestWholeNumber
        && IsSame(InMilliseconds(seconds.Value) / MillisecondsPerSecond, seconds.Value);

    // By their bits, since 0 and −0 are equal and yet print differently.
    private static bool IsSame(double one, double other) =>
        BitConverter.DoubleToInt64Bits(one) == BitConverter.DoubleToInt64Bits(other);

    private static long InMilliseconds(double seconds) => (long)Math.Round(seconds * MillisecondsPerSecond);

    private Parts PlaceParts(Location location)
    {
        Parts parts = location.Label is null ? Parts.None : Parts.Label;
        if (location.Page is not null)
        {
            parts |= Parts.Page;
        }

        if (location.Line != line || (location.Page ?? page) != page)
        {
            parts |= Parts.NewLine;
        }

        return parts;
    }

    private void WriteBox(ByteWriter writer, Parts parts, Box box)
    {
        if (parts.HasFlag(Parts.WholeNumberBox))
        {
            long left = WriteChange(writer, right, (long)box.Left);
            right = WriteChange(writer, left, (long)box.Right);
            top = WriteChange(writer, top, (long)box.Top);
            bottom = WriteChange(writer, bottom, (long)box.Bottom);
        }
        else if (parts.HasFlag(Parts.OtherBox))
        {
            writer.Single(box.Left);
            writer.Single(box.Top);
            writer.Single(box.Right);
            writer.Single(box.Bottom);
        }
    }

    private Box? ReadBox(ref ByteReader reader, Parts parts)
    {
        if (parts.HasFlag(Parts.WholeNumberBox))
        {
            long left = right + reader.Signed();
            right = left + reader.Signed();
            top += reader.Signed();
            bottom += reader.Signed();
            return new Box(left, top, right, bottom);
        }

        return parts.HasFlag(Parts.OtherBox)
            ? new Box(reader.Single(), reader.Single(), reader.Single(), reader.Single())
            : null;
    }

    private void WriteTimes(ByteWriter writer, Parts parts, double startTime, double endTime)
    {
        if (parts.HasFlag(Parts.Milliseconds))
        {
            long start = WriteChange(writer, milliseconds, InMilliseconds(startTime));
            milliseconds = WriteChange(writer, start, InMilliseconds(endTime));
        }
        else if (parts.HasFlag(Parts.OtherTimes))
        {
            writer.Double(startTime);
            writer.Double(endTime);
        }
    }

    private (double Start, double End) ReadTimes(ref ByteReader reader, Parts parts)
    {
        if (parts.HasFlag(Parts.Milliseconds))
        {
            long start = milliseconds + reader.Signed();
            milliseconds = start + reader.Signed();
            return (start / MillisecondsPerSecond, milliseconds / MillisecondsPerSecond);
        }

        return parts.HasFlag(Parts.OtherTimes) ? (reader.Double(), reader.Double()) : (double.NaN, double.NaN);
    }

    private string ReadLabel(ref ByteReader reader)
    {
        ReadOnlySpan<byte> suffix = reader.Text(out int shared);
        label = [.. label.AsSpan(0, shared), .. suffix];
        return Encoding.UTF8.GetString(label);
    }
}
