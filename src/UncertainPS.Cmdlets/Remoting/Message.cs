using System.IO.Compression;
using System.Management.Automation;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace UncertainPS.Cmdlets.Remoting;

/// <summary>
/// A version and a body of gzipped JSON. Remoting charges by the object, so many results share one.
/// The envelope never changes, so any two releases can tell each other their versions.
/// </summary>
internal sealed record Message(int Version, byte[] Body)
{
    /// <summary>
    /// Readers pass over fields that they do not know. Raise this only for a change that would then give a wrong
    /// answer.
    /// </summary>
    public const int CurrentVersion = 1;

    private const string TypeName = "UncertainPS.RemoteMessage";

    public static Message Of<T>(T content, JsonTypeInfo<T> form)
    {
        using var body = new MemoryStream();
        using (var gzip = new GZipStream(body, CompressionLevel.Fastest))
        {
            JsonSerializer.Serialize(gzip, content, form);
        }

        return new Message(CurrentVersion, body.ToArray());
    }

    /// <summary>Null for any other object.</summary>
    public static Message? FromEnvelope(PSObject? item)
    {
        if (item?.BaseObject is not PSCustomObject)
        {
            return null;
        }

        if (item.TypeNames.FirstOrDefault() is not (TypeName or $"Deserialized.{TypeName}"))
        {
            return null;
        }

        int? version = item.Properties[nameof(Version)]?.Value as int?;
        byte[]? body = item.Properties[nameof(Body)]?.Value as byte[];
        return version is null || body is null ? null : new Message(version.Value, body);
    }

    public static UncertainException Unreadable(Exception? cause = null) =>
        new(
            ErrorId.HostIncompatible,
            "A message cannot be read. Install the same release of UncertainPS on both machines.",
            cause
        );

    public PSObject ToEnvelope()
    {
        var envelope = new PSObject();
        envelope.TypeNames.Insert(0, TypeName);
        envelope.Properties.Add(new PSNoteProperty(nameof(Version), Version));
        envelope.Properties.Add(new PSNoteProperty(nameof(Body), Body));
        return envelope;
    }

    public T Open<T>(JsonTypeInfo<T> form)
    {
        if (Version != CurrentVersion)
        {
            string older = Version > CurrentVersion ? "here" : "there";
            throw new UncertainException(
                ErrorId.HostIncompatible,
                $"UncertainPS uses version {Version} of the wire form there, and version {CurrentVersion} here. "
                    + $"Update the module {older}."
            );
        }

        try
        {
            using var gzip = new GZipStream(new MemoryStream(Body), CompressionMode.Decompress);
            return JsonSerializer.Deserialize(gzip, form) ?? throw Unreadable();
        }
        catch (Exception invalid) when (invalid is JsonException or InvalidDataException)
        {
            throw Unreadable(invalid);
        }
    }
}
