using System.Buffers.Binary;

namespace RcReport.Documents.Tags;

/// <summary>What a picture's header says: its kind, png or jpeg, and its size in pixels.</summary>
internal readonly record struct PictureFile(string Kind, int Width, int Height)
{
    /// <exception cref="InputException">The header is damaged.</exception>
    public static PictureFile Of(Picture picture) =>
        (picture.Bytes is [0x89, ..] ? Png(picture.Bytes) : Jpeg(picture.Bytes)) is { Width: > 0, Height: > 0 } file ? file : throw new InputException(picture.Location, new("errors.logo_format"));

    /// <summary>The largest size within a box that keeps its proportions.</summary>
    public (double Width, double Height) Within(double width, double height) => Math.Min(width / Width, height / Height) is var scale ? (scale * Width, scale * Height) : default;

    private static PictureFile Png(ReadOnlySpan<byte> bytes) => bytes.Length < 24 || !bytes[12..16].SequenceEqual("IHDR"u8) ? default
        : new("png", BinaryPrimitives.ReadInt32BigEndian(bytes[16..]), BinaryPrimitives.ReadInt32BigEndian(bytes[20..]));

    private static PictureFile Jpeg(ReadOnlySpan<byte> bytes)
    {
        // A segment is 0xFF, a marker and its length, and may be padded with more 0xFF. A frame's segment has the size.
        for (var at = 2; at + 9 <= bytes.Length && bytes[at] == 0xFF; at += bytes[at + 1] == 0xFF ? 1 : 2 + BinaryPrimitives.ReadUInt16BigEndian(bytes[(at + 2)..]))
        {
            if (bytes[at + 1] is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC))
            {
                return new("jpeg", BinaryPrimitives.ReadUInt16BigEndian(bytes[(at + 7)..]), BinaryPrimitives.ReadUInt16BigEndian(bytes[(at + 5)..]));
            }
        }

        return default;
    }
}
