using RcReport.Documents.Formats.Html;
using RcReport.Documents.Reports;
using RcReport.Engine;
using RcReport.Engine.Input;

namespace RcReport.Cli.Serve;

/// <summary>Draws as much of an unfinished beam as can be drawn. Stand-ins fill what it lacks, and nothing that rests on them is shown.</summary>
internal static class UnfinishedBeam
{
    private const string Id = "B";
    private const string StandIns =
        "{ concrete: 25, steel: 400, section: 200x400, spans: [5 m], bars: {}, stirrups: none }";

    /// <summary>The beam's keys that are tried, until a set of them has no error.</summary>
    private static readonly string[][] KeysToTry =
    [
        ["section", "spans", "supports", "loads"],
        ["section", "spans", "supports"],
        ["spans", "supports"],
        ["section"],
    ];

    /// <summary>Markup for the live page; empty where nothing can be drawn.</summary>
    public static string Draw(Workspace workspace, Mapping beam, string language)
    {
        foreach (var keys in KeysToTry)
        {
            var kept = beam.Entries.Where(entry => Array.Exists(keys, entry.Is));
            var trial = beam with { Entries = [new(new(default, "id"), new Scalar(default, Id)), .. kept] };
            try
            {
                var calculation = Project.Read(workspace.Source(""), ProjectOf(trial)).Calculate();
                var view = new MemberView(new Printout(calculation, new() { Language = language }), Id);
                return view.Outline(isTyped: key => trial.Find(key) is not null);
            }
            catch (ProjectException)
            {
                // The next try takes fewer keys.
            }
        }

        return "";
    }

    private static Mapping ProjectOf(Mapping beam)
    {
        var file = (Mapping)
            YamlReader.Read($"{{ format: 1, code: {Project.Editions[0]}, defaults: {StandIns} }}", new())!;
        return file with
        {
            Entries = [.. file.Entries, new(new(default, ProjectTree.BeamList), new Sequence(default, [beam]))],
        };
    }
}
