namespace RcReport.Engine.Codes.Clauses;

/// <summary>
/// The rules on one subject. A chapter's own class has those of SNI 2847:2019, and a class named after another
/// edition has those in which that edition differs. Arguments are named by the code's symbols, in N, mm and MPa.
/// </summary>
internal abstract class Chapter(Standard standard)
{
    /// <summary>The source that a step under this provision prints.</summary>
    public Source Cite(Provision provision) => standard.Cite(provision);
}
