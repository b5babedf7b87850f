using System.Text;

namespace RcReport.Engine.Input;

/// <summary>Reads text as editors save it: UTF-8 or UTF-16, with a byte-order mark or without, or Windows-1252.</summary>
internal static class TextFile
{
    private const int WindowsLatin = 1252;

    public static string Decode(byte[] bytes) => EncodingOf(bytes).GetString(bytes).TrimStart('\uFEFF');

    public static StreamReader Open(byte[] bytes) => new(new MemoryStream(bytes, writable: false), EncodingOf(bytes));

    private static Encoding EncodingOf(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(WindowsLatin)!,
    };
}
