using RcReport.Engine.Input;

namespace RcReport.Engine;

/// <summary>Something wrong with, or doubtful in, a project file. <c>Report.Describe</c> puts it into words.</summary>
public sealed class InputProblem
{
    internal InputProblem(string file, Problem problem) =>
        (File, Problem) = (
            problem.Location is { Sheet: { } sheet } at ? $"{at.File}[{sheet}]" : problem.Location.File ?? file,
            problem
        );

    /// <summary>The file's name, with the sheet of a workbook in square brackets.</summary>
    public string File { get; }

    /// <summary>Counted from 1.</summary>
    public int Line => Problem.Location.Line;

    /// <summary>Counted from 1.</summary>
    public int Column => Problem.Location.Column;

    internal Problem Problem { get; }

    /// <summary>The line as typed, where it is in the project file.</summary>
    internal string? Excerpt { get; init; }
}

/// <summary>A project has errors. All that could be found are listed.</summary>
public sealed class ProjectException : Exception
{
    internal ProjectException(IReadOnlyList<InputProblem> errors, string language)
        : base(
            string.Join(
                '\n',
                errors.Select(error =>
                    FormattableString.Invariant(
                        $"{error.File}:{error.Line}:{error.Column}: {error.Problem.Message.Key}"
                    )
                )
            )
        ) => (Errors, Language) = (errors, language);

    /// <summary>The errors, in the order of the file.</summary>
    public IReadOnlyList<InputProblem> Errors { get; }

    /// <summary>The project's language, as far as it could be read.</summary>
    public string Language { get; }
}

/// <summary>A fault of the program itself, met while working on one member.</summary>
internal sealed class MemberFaultException(string member, Exception fault)
    : InvalidOperationException($"{member}: {fault.Message}", fault)
{
    public string Member { get; } = member;
}
