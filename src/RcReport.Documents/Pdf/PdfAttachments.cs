using System.IO.Compression;
using PdfSharp.Pdf;

namespace RcReport.Documents.Pdf;

/// <summary>Embeds files in a PDF, compressed and with no date of their own.</summary>
internal static class PdfAttachments
{
    public static void Add(PdfDocument pdf, IReadOnlyDictionary<string, byte[]> files)
    {
        if (files.Count == 0)
        {
            return;
        }

        var names = new PdfArray(pdf);
        foreach (var (name, bytes) in files.OrderBy(file => file.Key, StringComparer.Ordinal))
        {
            var (stream, streams, specification) = (new PdfDictionary(pdf), new PdfDictionary(pdf), new PdfDictionary(pdf));
            pdf.Internals.AddObject(stream);
            pdf.Internals.AddObject(specification);
            stream.Elements.SetName("/Type", "/EmbeddedFile");
            stream.CreateStream([]);
            Compress(stream, bytes);
            streams.Elements.SetReference("/F", stream);
            specification.Elements.SetName("/Type", "/Filespec");
            specification.Elements.SetString("/F", name);
            specification.Elements.SetString("/UF", name);
            specification.Elements["/EF"] = streams;
            names.Elements.Add(new PdfString(name));
            names.Elements.Add(specification.Reference!);
        }

        pdf.Internals.Catalog.Elements["/Names"] = new PdfDictionary(pdf) { Elements = { ["/EmbeddedFiles"] = new PdfDictionary(pdf) { Elements = { ["/Names"] = names } } } };
    }

    // PDFsharp's own compression makes qpdf warn.
    public static void Compress(PdfDictionary owner, byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            zlib.Write(bytes);
        }

        owner.Stream.Value = packed.ToArray();
        owner.Elements.SetName("/Filter", "/FlateDecode");
    }
}
