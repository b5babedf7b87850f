namespace RcReport.Tests.Audit;

/// <summary>A member as the generator describes it. The program gets its keys, and the auditor its lines of beams.</summary>
internal interface IMemberInput
{
    Basis Basis { get; }

    /// <summary>The list of the project file that holds it.</summary>
    string List { get; }

    /// <summary>A word for the counts, such as "designed beam".</summary>
    string Sort { get; }

    IEnumerable<string> Keys();

    IReadOnlyList<BeamLine> Analyse();
}
