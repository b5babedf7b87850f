using System.Security.Cryptography;

namespace RcReport.Documents.Formats.Pdf;

/// <summary>
/// PDFsharp gives each file random font tags and identifiers, and has no setting against it.
/// They are overwritten, at the same length, from a hash of everything else, so that equal reports are equal bytes.
/// </summary>
internal static class StableBytes
{
    private const int TagLength = 6;

    public static byte[] From(byte[] pdf)
    {
        BlankTitle(pdf);
        var tags = After(pdf, "/FontName/"u8)
            .Concat(After(pdf, "/BaseFont/"u8))
            .Where(at => pdf[at + TagLength] == '+')
            .Select(at => (At: at, Length: TagLength))
            .ToList();
        var trailer = pdf.AsSpan().LastIndexOf("/ID[<"u8) + "/ID[<"u8.Length;
        List<(int At, int Length)> identifiers =
        [
            .. After(pdf, "ID>uuid:"u8).Select(at => (at, 36)),
            (trailer, 32),
            (trailer + 34, 32),
        ];
        Overwrite(pdf, tags.Concat(identifiers), _ => '0');

        var hash = SHA256.HashData(pdf);
        var digits = Convert.ToHexStringLower(hash);
        Overwrite(pdf, tags, i => (char)('A' + (hash[i] % 26)));
        Overwrite(pdf, identifiers, i => digits[i]);
        return pdf;
    }

    /// <summary>PDFsharp copies the title into its XML metadata unescaped. Readers then take the one in the information dictionary.</summary>
    private static void BlankTitle(byte[] pdf)
    {
        var metadata = pdf.AsSpan(pdf.AsSpan().IndexOf("\n  <x:xmpmeta"u8));
        metadata[metadata.IndexOf("<dc:title>"u8)..(metadata.LastIndexOf("</dc:title>"u8) + "</dc:title>"u8.Length)]
            .Fill((byte)' ');
    }

    private static void Overwrite(byte[] pdf, IEnumerable<(int At, int Length)> fields, Func<int, char> character)
    {
        foreach (var (at, length) in fields)
        {
            for (var i = 0; i < length; i++)
            {
                pdf[at + i] = pdf[at + i] == '-' ? pdf[at + i] : (byte)character(i);
            }
        }
    }

    private static List<int> After(byte[] pdf, ReadOnlySpan<byte> marker)
    {
        List<int> found = [];
        for (var from = 0; pdf.AsSpan(from).IndexOf(marker) is >= 0 and var offset; )
        {
            found.Add(from += offset + marker.Length);
        }

        return found;
    }
}
