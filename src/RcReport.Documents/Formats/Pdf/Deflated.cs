using System.IO.Compression;
using PdfSharp.Pdf;

namespace RcReport.Documents.Formats.Pdf;

/// <summary>Compresses the streams of a PDF. PDFsharp's own compression makes qpdf warn.</summary>
internal static class Deflated
{
    /// <summary>Faster than the default level, for slightly larger files.</summary>
    private const int Level = 3;

    public static byte[] Of(ReadOnlyMemory<byte> bytes) => Of(stream => stream.Write(bytes.Span));

    /// <summary>Compresses whatever <paramref name="write"/> writes.</summary>
    public static byte[] Of(Action<Stream> write)
    {
        var options = new ZLibCompressionOptions { CompressionLevel = Level };
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, options, leaveOpen: true))
        {
            write(zlib);
        }

        return packed.ToArray();
    }

    /// <summary>Makes compressed bytes the stream of an object.</summary>
    public static void Fill(PdfDictionary owner, byte[] packed)
    {
        var stream = owner.Stream ?? owner.CreateStream([]);
        stream.Value = packed;
        owner.Elements.SetName("/Filter", "/FlateDecode");
    }
}
