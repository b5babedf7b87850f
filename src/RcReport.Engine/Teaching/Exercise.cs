using System.Security.Cryptography;
using System.Text;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Projects;

namespace RcReport.Engine.Teaching;

internal sealed record Student(string Id, string? Name);

/// <summary>One student's variant of every problem, solved.</summary>
internal sealed record Assignment(Student Student, Calculation Solution);

/// <summary>Deals variants of a project's problems. A draw depends only on the seed, the student and those dealt before, never on the machine.</summary>
internal sealed class Exercise(Project project, string seed)
{
    public const int MostStudents = 1000;

    private const int MostDraws = 400;

    /// <summary>After this many draws, a problem may repeat another student's, so long as the whole sheet does not.</summary>
    private const int DrawsForNovelty = 100;

    private readonly Mapping root = (Mapping)project.File.Root!;
    private readonly HashSet<string> dealt = [];
    private readonly Dictionary<string, Problem?> tried = [];

    public Assignment Deal(Student student)
    {
        var problems = root
            .Entries.Where(entry => KindOf(entry) is { IsProblem: true })
            .SelectMany(list => list.Value.Items.Select(item => (List: list, Item: item)))
            .ToList();
        for (var round = 0; round < MostDraws / 10; round++)
        {
            var drawn = problems.ConvertAll(problem => Draw(student, problem.List, problem.Item, round));
            if (dealt.Add(string.Join('|', drawn.Select(one => one.Key))))
            {
                var lists = problems
                    .Zip(drawn)
                    .GroupBy(one => one.First.List, one => one.Second.Member)
                    .Select(list => list.Key with { Value = new Sequence(list.Key.Value.Location, [.. list]) });
                return new(
                    student,
                    Project
                        .Read(project.Source, root with { Entries = [.. Shared(), .. lists] }, project.Kinds)
                        .Calculate()
                );
            }
        }

        throw Refusal(new(root.Location, new("errors.few_variants", student.Id)));
    }

    private IEnumerable<Entry> Shared() =>
        root.Entries.Where(entry =>
            KindOf(entry) is not { IsProblem: true } && !entry.Is("defaults") && !entry.Is("studies")
        );

    private MemberKind? KindOf(Entry list) => project.Kinds.FirstOrDefault(kind => list.Is(kind.List));

    private ProjectException Refusal(Problem problem) => new([new(project.Name, problem)], project.Language);

    private (string Key, Node Member) Draw(Student student, Entry list, Node item, int round)
    {
        Problem? fault = null;
        for (var draw = 0; draw < MostDraws; draw++)
        {
            // A variable that an alias repeats keeps one value.
            Dictionary<Location, int> picks = [];
            var id = ProjectReader.IdOf(item)?.Value;
            var member = Variables.Resolve(
                new ProjectDefaults(null, root.Find("defaults")?.Value).AddTo(item, KindOf(list)!.DefaultKeys),
                variable =>
                    picks.TryGetValue(variable.Location, out var known)
                        ? known
                        : picks[variable.Location] = (int)(
                            BitConverter.ToUInt32(
                                SHA256.HashData(
                                    Encoding.UTF8.GetBytes(
                                        FormattableString.Invariant(
                                            $"{seed}\n{student.Id}\n{id}\n{round}\n{draw}\n{picks.Count}"
                                        )
                                    )
                                )
                            ) % variable.Options.Count
                        )
            );
            var key = $"{id}:{string.Join(',', picks.Values)}";
            if (!tried.TryGetValue(key, out var found))
            {
                tried[key] = found = Fault(list, member);
            }
            else if (draw < DrawsForNovelty && picks.Count > 0)
            {
                continue;
            }

            // A mistyped choice would otherwise just never be dealt.
            if (
                found is
                {
                    Message.Key: "errors.number"
                        or "errors.unknown_unit"
                        or "errors.wrong_unit"
                        or "errors.needs_unit"
                        or "errors.unknown_word"
                        or "errors.bars"
                        or "errors.stirrups"
                        or "errors.section"
                }
            )
            {
                throw Refusal(found);
            }

            if ((fault = found) is null)
            {
                return (key, member);
            }
        }

        throw Refusal(new(fault!.Location, new("errors.unsolvable", fault.Message)));
    }

    /// <summary>Why a variant will not do. Unless told what to expect, given bars may fail, but a design may not.</summary>
    private Problem? Fault(Entry list, Node member)
    {
        try
        {
            var tests = root.Entries.Where(entry => entry != list && KindOf(entry) is { IsNamedByOthers: true });
            var result = Project
                .Read(
                    project.Source,
                    root with
                    {
                        Entries =
                        [
                            .. Shared(),
                            .. tests,
                            list with
                            {
                                Value = new Sequence(list.Value.Location, [member]),
                            },
                        ],
                    },
                    project.Kinds
                )
                .Calculate()
                .Members[^1]
                .Result;
            var expected = result.Identity.Expected
                ?? (result.IsDesigned || result.Status == Status.Incomplete ? Status.Pass : result.Status);
            return result.Status == expected
                ? null
                : new(member.Location, new("errors.unexpected_verdict", new Message($"verdicts.{result.Status}")));
        }
        catch (ProjectException refused)
        {
            return refused.Errors[0].Problem;
        }
    }
}
