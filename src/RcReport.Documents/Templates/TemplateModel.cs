using System.Collections.Concurrent;
using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;

namespace RcReport.Documents.Templates;

/// <summary>The values and functions that one template sees.</summary>
internal sealed class TemplateModel
{
    private static readonly ConcurrentDictionary<string, Template> Parsed = [];

    private readonly ScriptObject names = [];
    private readonly Wording words;

    public TemplateModel(Wording words)
    {
        this.words = words;
        Function("t", arguments => words[(string)arguments[0], arguments[1..]]);
        Function("page", arguments => new NewPage(words.Of(arguments[0])));
    }

    public void Value(string name, object? value) => names.SetValue(name, value, readOnly: true);

    public void Function(string name, Func<object[], object?> function) => Value(name, new TemplateFunction(function));

    /// <summary>The functions of parts.sbn are defined first.</summary>
    public List<Block> Render(string template) => new MarkdownContext(words).Render([Load("parts"), Load(template)], names);

    private static Template Load(string template) => Parsed.GetOrAdd(template, name => Template.Parse(Resources.Text($"templates/{name}.sbn"), $"{name}.sbn"));

    /// <summary>Passes a call's arguments on as they are, with no reflection.</summary>
    private sealed class TemplateFunction(Func<object[], object?> function) : IScriptCustomFunction
    {
        public int RequiredParameterCount => 0;

        public int ParameterCount => 1;

        public ScriptVarParamKind VarParamKind => ScriptVarParamKind.Direct;

        public Type ReturnType => typeof(object);

        public ScriptParameterInfo GetParameterInfo(int index) => new(typeof(object), "arguments");

        public object? Invoke(TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) => function([.. arguments!]);

        public ValueTask<object?> InvokeAsync(TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
            new(Invoke(context, callerContext, arguments, blockStatement));
    }
}
