using RcReport.Documents.Formats.Pdf;
using RcReport.Documents.Reports;
using RcReport.Engine.Input;

namespace RcReport.Documents.Proof;

/// <summary>A PDF report that carries its dossier, from which the same bytes can be written again.</summary>
internal static class VerifiablePdf
{
    /// <exception cref="ProjectException">A picture cannot be read.</exception>
    public static byte[] Write(Printout printout)
    {
        try
        {
            return new PdfWriter(printout.Typesetter, printout.OnMember).Write(printout.Document, () =>
                Dossier.Pack(printout)
            );
        }
        catch (InputException error)
        {
            throw printout.Refusal(error);
        }
    }
}
