using PdfSharp.Pdf;

namespace RcReport.Documents.Formats.Pdf;

/// <summary>A file to attach, already compressed.</summary>
internal sealed record PackedFile(string Name, byte[] Bytes);

/// <summary>Embeds files in a PDF, with no date of their own.</summary>
internal static class PdfAttachments
{
    public static void Add(PdfDocument pdf, IReadOnlyList<PackedFile> files)
    {
        if (files.Count == 0)
        {
            return;
        }

        var names = new PdfArray(pdf);
        foreach (var (name, bytes) in files.OrderBy(file => file.Name, StringComparer.Ordinal))
        {
            var (stream, streams, specification) = (
                new PdfDictionary(pdf),
                new PdfDictionary(pdf),
                new PdfDictionary(pdf)
            );
            pdf.Internals.AddObject(stream);
            pdf.Internals.AddObject(specification);
            stream.Elements.SetName("/Type", "/EmbeddedFile");
            Deflated.Fill(stream, bytes);
            streams.Elements.SetReference("/F", stream);
            specification.Elements.SetName("/Type", "/Filespec");
            specification.Elements.SetString("/F", name);
            specification.Elements.SetString("/UF", name);
            specification.Elements["/EF"] = streams;
            names.Elements.Add(new PdfString(name));
            names.Elements.Add(specification.Reference!);
        }

        pdf.Internals.Catalog.Elements["/Names"] = new PdfDictionary(pdf)
        {
            Elements = { ["/EmbeddedFiles"] = new PdfDictionary(pdf) { Elements = { ["/Names"] = names } } },
        };
    }
}
