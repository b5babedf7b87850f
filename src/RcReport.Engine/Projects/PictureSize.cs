using System.Buffers.Binary;

namespace RcReport.Engine.Projects;

/// <summary>Reads a picture's size from its header, before anything decodes it.</summary>
internal static class PictureSize
{
    private const int PngWidthAt = 16;
    private const int PngHeightAt = 20;
    private const int PngHeaderLength = 24;

    /// <summary>Every segment of a JPEG starts with this byte, which may also repeat as padding.</summary>
    private const byte JpegMarker = 0xFF;
    private const int JpegHeightAt = 5;
    private const int JpegWidthAt = 7;
    private const int JpegFrameHeaderLength = 9;

    /// <summary>In pixels; null for anything but a PNG or a JPEG.</summary>
    public static (int Width, int Height)? Of(byte[] bytes)
    {
        var (width, height) = bytes switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] when bytes.Length > PngHeaderLength => OfPng(bytes),
            [JpegMarker, 0xD8, ..] => OfJpeg(bytes),
            _ => default,
        };
        return width > 0 && height > 0 ? (width, height) : null;
    }

    private static (int Width, int Height) OfPng(byte[] bytes)
    {
        var width = BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(PngWidthAt));
        var height = BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(PngHeightAt));
        return (width, height);
    }

    private static (int Width, int Height) OfJpeg(byte[] bytes)
    {
        int ShortAt(int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at));

        var segment = 2;
        while (segment + JpegFrameHeaderLength <= bytes.Length && bytes[segment] == JpegMarker)
        {
            var code = bytes[segment + 1];
            var startsFrame = code is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC);
            if (startsFrame)
            {
                return (ShortAt(segment + JpegWidthAt), ShortAt(segment + JpegHeightAt));
            }

            // A segment's length follows its two bytes of marker and code.
            segment += code == JpegMarker ? 1 : 2 + ShortAt(segment + 2);
        }

        return default;
    }
}
