using System.Text;

namespace RcReport.Engine.Input;

/// <summary>Reads text as editors save it: UTF-8 or UTF-16, with a byte-order mark or without, or Windows-1252.</summary>
internal static class TextFile
{
    private const int WindowsLatin = 1252;

    public static string Decode(byte[] bytes) => EncodingOf(bytes).GetString(bytes).TrimStart('\uFEFF');

    /// <summary>Null for a file of more than <paramref name="most"/> bytes. A pipe or a device does not tell its length.</summary>
    public static byte[]? Read(string path, int most)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        var (bytes, block) = (new MemoryStream(), new byte[1 << 16]);
        for (int count; bytes.Length <= most && !(file.CanSeek && file.Length > most); )
        {
            if ((count = file.Read(block)) == 0)
            {
                return bytes.ToArray();
            }

            bytes.Write(block, 0, count);
        }

        return null;
    }

    /// <exception cref="ProjectException">It is too large.</exception>
    public static string Load(string path, string language) =>
        Decode(
            Read(path, Limits.ProjectBytes)
                ?? throw new ProjectException(
                    [
                        new(
                            path,
                            new(
                                new(1, 1),
                                new("errors.file_large", Path.GetFileName(path), Limits.ProjectBytes / 1_000_000)
                            )
                        ),
                    ],
                    language
                )
        );

    public static StreamReader Open(byte[] bytes) => new(new MemoryStream(bytes, writable: false), EncodingOf(bytes));

    private static Encoding EncodingOf(byte[] bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => System.Text.Unicode.Utf8.IsValid(bytes)
                ? Encoding.UTF8
                : CodePagesEncodingProvider.Instance.GetEncoding(WindowsLatin)!,
        };
}
