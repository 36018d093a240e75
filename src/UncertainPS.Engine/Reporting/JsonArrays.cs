using System.Text.Json;

namespace UncertainPS.Reporting;

/// <summary>Writes long JSON arrays in bounded memory.</summary>
internal static class JsonArrays
{
    private const int FlushSize = 1 << 16;

    /// <summary>Writes a named array, and passes it on to the stream as it grows.</summary>
    public static void WriteArray<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            write(item);
            if (json.BytesPending > FlushSize)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }
}
