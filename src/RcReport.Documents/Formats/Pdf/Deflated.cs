using System.IO.Compression;
using PdfSharp.Pdf;

namespace RcReport.Documents.Formats.Pdf;

/// <summary>Compressed streams. PDFsharp's own compression makes qpdf warn.</summary>
internal static class Deflated
{
    /// <summary>Faster than the default level, for slightly larger files.</summary>
    private const int Level = 3;

    public static byte[] Of(ReadOnlyMemory<byte> bytes) => Of(stream => stream.Write(bytes.Span));

    public static byte[] Of(Action<Stream> write)
    {
        using var packed = new MemoryStream();
        using (
            var zlib = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = Level }, leaveOpen: true)
        )
        {
            write(zlib);
        }

        return packed.ToArray();
    }

    public static void Fill(PdfDictionary owner, byte[] packed)
    {
        (owner.Stream ?? owner.CreateStream([])).Value = packed;
        owner.Elements.SetName("/Filter", "/FlateDecode");
    }
}
