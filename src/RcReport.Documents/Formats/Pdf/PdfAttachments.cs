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
        foreach (var file in files.OrderBy(file => file.Name, StringComparer.Ordinal))
        {
            var specification = Embed(pdf, file);
            names.Elements.Add(new PdfString(file.Name));
            names.Elements.Add(specification.Reference!);
        }

        var embedded = new PdfDictionary(pdf) { Elements = { ["/Names"] = names } };
        var catalogue = new PdfDictionary(pdf) { Elements = { ["/EmbeddedFiles"] = embedded } };
        pdf.Internals.Catalog.Elements["/Names"] = catalogue;
    }

    /// <summary>Stores a file, and returns the object that names it.</summary>
    private static PdfDictionary Embed(PdfDocument pdf, PackedFile file)
    {
        var stream = new PdfDictionary(pdf);
        pdf.Internals.AddObject(stream);
        stream.Elements.SetName("/Type", "/EmbeddedFile");
        Deflated.Fill(stream, file.Bytes);

        var streams = new PdfDictionary(pdf);
        streams.Elements.SetReference("/F", stream);

        var specification = new PdfDictionary(pdf);
        pdf.Internals.AddObject(specification);
        specification.Elements.SetName("/Type", "/Filespec");
        specification.Elements.SetString("/F", file.Name);
        specification.Elements.SetString("/UF", file.Name);
        specification.Elements["/EF"] = streams;
        return specification;
    }
}
