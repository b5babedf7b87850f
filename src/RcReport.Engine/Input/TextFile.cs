using System.Text;

namespace RcReport.Engine.Input;

/// <summary>Reads text as editors save it: UTF-8 or UTF-16, with a byte-order mark or without, or Windows-1252.</summary>
internal static class TextFile
{
    private const int WindowsLatin = 1252;
    private const int BlockBytes = 1 << 16;

    public static string Decode(byte[] bytes) => EncodingOf(bytes).GetString(bytes).TrimStart('\uFEFF');

    /// <summary>A file's contents; null where it has more than <paramref name="maximumBytes"/>.</summary>
    public static byte[]? Read(string path, int maximumBytes)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        if (file.CanSeek && file.Length > maximumBytes)
        {
            return null;
        }

        // A pipe or a device does not tell its length, so the bytes are counted as they come.
        var bytes = new MemoryStream();
        var block = new byte[BlockBytes];
        while (bytes.Length <= maximumBytes)
        {
            var count = file.Read(block);
            if (count == 0)
            {
                return bytes.ToArray();
            }

            bytes.Write(block, 0, count);
        }

        return null;
    }

    /// <summary>The text of a file, to be read line by line.</summary>
    public static StreamReader Open(byte[] bytes) => new(new MemoryStream(bytes, writable: false), EncodingOf(bytes));

    private static Encoding EncodingOf(byte[] bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when System.Text.Unicode.Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(WindowsLatin)!,
        };
}
