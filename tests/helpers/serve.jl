# Reads one expression on each line, and answers in one line of Python.
const OWNERS = []

as_python(x::Real) = "array(\"$(Float64(x))\")"
as_python(x::Tuple) = "stack([$(join(map(as_python, collect(x)), ", "))])"
as_python(x::AbstractMatrix) = "array(\"$(join(permutedims(x), " "))\", $(size(x)))"
as_python(x::NamedTuple) = "{" * join(("\"$k\": $(as_python(v))" for (k, v) in pairs(x)), ", ") * "}"

function as_python(owner)
    push!(OWNERS, owner)
    names = nameof(typeof(owner)) == :Film ? fieldnames(typeof(owner)) : ()
    fields = NamedTuple{names}(map(name -> getfield(owner, name), names))
    return "($(length(OWNERS)), $(as_python(fields)))"
end

Base.CoreLogging.disable_logging(Base.CoreLogging.Warn)
for line in eachline(stdin)
    answer = try
        found = eval(Meta.parse(line))
        found === nothing ? "None" : Base.invokelatest(as_python, found)
    catch failure
        kind = failure isa DomainError ? "ValueError" : "RuntimeError"
        "$kind($(repr(failure isa DomainError ? failure.msg : sprint(showerror, failure))))"
    end
    println(answer)
    flush(stdout)
end
