# The 22 scalars at a new ratio, in Julia and in the C library that ARGS[2] names, by turns.
include(joinpath(ARGS[1], "twosphere_resistance.jl"))
const LIBRARY = ARGS[2]
const OUT = zeros(22)

in_julia(xi, lam) = sum(TwosphereResistance.scalars(xi, lam))
function in_c(xi, lam)
    @ccall LIBRARY.twosphere_resistance_scalars(xi::Cdouble, lam::Cdouble, OUT::Ptr{Cdouble})::Cint
    return OUT[1]
end

const XI, LAM = 10 .^ (-5 .+ (5 + log10(2)) .* rand(10^5)), 10 .^ (4 .* rand(10^5) .- 2)
seconds(f) = @elapsed(sum(n -> f(XI[n], LAM[n]), eachindex(XI))) / length(XI)
times = [seconds(f) for f in (in_c, in_julia), _ in 1:9]
println(join(minimum(times; dims=2), " "))
