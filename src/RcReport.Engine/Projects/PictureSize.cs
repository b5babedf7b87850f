using System.Buffers.Binary;

namespace RcReport.Engine.Projects;

/// <summary>Reads a picture's size from its header, before anything decodes it.</summary>
internal static class PictureSize
{
    /// <summary>Null for anything but a PNG or a JPEG.</summary>
    public static (int Width, int Height)? Of(byte[] bytes) =>
        (
            bytes switch
            {
                [0x89, (byte)'P', (byte)'N', (byte)'G', ..] when bytes.Length > 24 => (
                    BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(16)),
                    BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(20))
                ),
                [0xFF, 0xD8, ..] => OfJpeg(bytes),
                _ => default,
            }
        )
            is (> 0, > 0) size
            ? size
            : null;

    private static (int, int) OfJpeg(byte[] bytes)
    {
        int Short(int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at));
        for (
            var at = 2;
            at + 9 <= bytes.Length && bytes[at] == 0xFF;
            at += bytes[at + 1] == 0xFF ? 1 : 2 + Short(at + 2)
        )
        {
            // These markers start a frame.
            if (bytes[at + 1] is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC))
            {
                return (Short(at + 7), Short(at + 5));
            }
        }

        return default;
    }
}
