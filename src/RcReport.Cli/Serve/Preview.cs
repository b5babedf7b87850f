using System.Text.Json.Nodes;
using RcReport.Documents;
using RcReport.Documents.Formats.Html;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Wording;
using RcReport.Engine;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Projects;

namespace RcReport.Cli.Serve;

/// <summary>What the page sends. Each route takes the parts that it needs.</summary>
internal sealed record PageRequest(string Text)
{
    /// <summary>The file that the page was opened on. It is only compared.</summary>
    public string? Path { get; init; }

    public Edit[] Edits { get; init; } = [];

    /// <summary>The position in the list of members.</summary>
    public int Member { get; init; }

    public string Language { get; init; } = "id";

    public string? Style { get; init; }

    /// <summary>Calculate every member, however many there are.</summary>
    public bool IsWhole { get; init; }

    /// <summary>Of the member whose step is to be explained.</summary>
    public string? Id { get; init; }

    public string? Step { get; init; }

    public string? Format { get; init; }

    public string? Version { get; init; }
}

internal sealed record ShownProblem(string Message, int? Line, int Column, bool IsError, string[] Paths);

/// <summary>A row of the list of members. The beams lead, in the order of the file.</summary>
internal sealed record ShownMember(
    string Id,
    string? Ratio = null,
    string? Verdict = null,
    bool Passes = false,
    string? Governing = null
);

/// <summary>What the page shows of a text. With any error there is no sheet and no verdict.</summary>
internal sealed record Preview(
    string Text,
    JsonNode? Project,
    List<ShownProblem> Problems,
    List<ShownMember> Members,
    int Member,
    string Figures,
    string? Sheet = null,
    bool IsPartial = false
)
{
    /// <summary>Beyond this many members, the chosen one comes first and the others on a second request.</summary>
    private const int MostAtOnce = 12;

    public static Preview Of(Workspace workspace, PageRequest request, CancellationToken cancellation)
    {
        var text = request.Edits.Aggregate(request.Text, YamlEditor.Apply);
        var (tree, words) = (ProjectTree.Of(text), Phrasebook.For(request.Language));
        var members = Listed(tree);
        var index = Math.Clamp(request.Member, 0, Math.Max(0, members.Count - 1));
        List<ShownProblem> Shown(IEnumerable<InputProblem> problems, bool isError) =>
            [
                .. problems.Select(problem =>
                    problem.Problem.Location.File is null
                        ? new ShownProblem(
                            words.Of(problem.Problem.Message).ToString(),
                            problem.Line,
                            problem.Column,
                            isError,
                            [.. tree?.PathsOf(problem.Problem) ?? []]
                        )
                        : new(Report.Describe(problem, words.Language), null, 0, isError, [])
                ),
            ];
        try
        {
            var project = Engine.Project.Read(workspace.Source(text));
            members.AddRange(
                project.File.Ids.Except(members.Select(member => member.Id)).Select(id => new ShownMember(id)).ToList()
            );
            index = Math.Clamp(request.Member, 0, members.Count - 1);
            var (id, isPartial) = (
                members[index].Id,
                !request.IsWhole && members.Count + (MostAtOnce * project.File.Studies.Count) > MostAtOnce + 1
            );
            var calculation = project.Calculate(new() { Only = isPartial ? [id] : null }, observe: null, cancellation);
            var rows = calculation.Map(result => Row(words, result)).ToDictionary(row => row.Id);
            var view = new MemberView(new(calculation, new() { Style = request.Style }), id);
            return new(
                text,
                tree!.Json,
                Shown(project.Warnings, isError: false),
                members.ConvertAll(member => rows.GetValueOrDefault(member.Id, member)),
                index,
                view.Figures(),
                view.Sheet(),
                isPartial
            );
        }
        catch (ProjectException refused)
        {
            var figures = tree?.Beams.ElementAtOrDefault(index) is Mapping keys
                ? Sketch(workspace, keys, request.Language)
                : "";
            return new(text, tree?.Json, Shown(refused.Errors, isError: true), members, index, figures);
        }
    }

    /// <summary>The beams lead, so that a member keeps its place while the project has errors.</summary>
    private static List<ShownMember> Listed(ProjectTree? tree) =>
        [.. (tree?.Beams ?? []).Select(beam => new ShownMember(ProjectReader.IdOf(beam)?.Value ?? "?"))];

    private static ShownMember Row(Phrasebook words, MemberResult result)
    {
        var outcome = MemberDigest.Outcome(words, result);
        return new(
            result.Identity.Id,
            outcome[1].ToString(),
            words.Labels.VerdictOf(result)?.Word.ToString(),
            result.Status == Status.Pass,
            outcome[0].ToString()
        );
    }

    /// <summary>As much of an unfinished beam as can be drawn. Stand-ins fill what it lacks, and nothing that rests on them is shown.</summary>
    private static string Sketch(Workspace workspace, Mapping beam, string language)
    {
        var file = (Mapping)
            YamlReader.Read(
                $"{{ format: 1, code: {Engine.Project.Editions[0]}, beams: [], defaults: {{ concrete: 25, steel: 400, section: 200x400, spans: [5 m], bars: {{}}, stirrups: none }} }}",
                new()
            )!;
        string[][] tries =
        [
            ["section", "spans", "supports", "loads"],
            ["section", "spans", "supports"],
            ["spans", "supports"],
            ["section"],
        ];
        foreach (var keys in tries)
        {
            var own = beam with
            {
                Entries =
                [
                    new(new(default, "id"), new Scalar(default, "B")),
                    .. beam.Entries.Where(entry => Array.Exists(keys, entry.Is)),
                ],
            };
            try
            {
                var root = file with
                {
                    Entries =
                    [
                        .. file.Entries.Select(entry =>
                            entry.Is("beams") ? entry with { Value = new Sequence(default, [own]) } : entry
                        ),
                    ],
                };
                return new MemberView(
                    new(Engine.Project.Read(workspace.Source(""), root).Calculate(), new() { Language = language }),
                    "B"
                ).Outline(own.Find("section") is not null, own.Find("spans") is not null);
            }
            catch (ProjectException)
            {
                // The next try takes fewer keys.
            }
        }

        return "";
    }
}
