/*
 * Two-sphere resistance functions at every gap and size ratio.
 *
 * The 22 resistance functions from contact to infinity, and what follows from them for
 * one pair: its loads, its excess over a far field, its mobility and its motion.
 *
 * Definitions
 *     Two rigid spheres in Stokes flow have radii a1 and a2, and centres r apart:
 *
 *         lambda = a2/a1,   s = 2r/(a1 + a2),   xi = s - 2,   L = ln(1/xi)
 *
 *     The 22 resistance scalars always come in this order:
 *
 *         X11A X12A Y11A Y12A Y11B Y12B X11C X12C Y11C Y12C
 *         X11G X12G Y11G Y12G Y11H Y12H X11M X12M Y11M Y12M Z11M Z12M
 *
 *     X is for motion along the line of centres, and Y and Z for motion across it. "11" is
 *     the load on sphere 1 from its own motion, and "12" from that of sphere 2. A is force
 *     from velocity, B torque from velocity and C torque from spin. G, H and M give the
 *     stresslet, which is a sphere's share of the stress, from velocity, spin and strain.
 *     The "22" and "21" scalars are "11" and "12" at 1/lambda, scaled by a2.
 *
 * Scaling
 *     By a1 alone, as in Kim & Karrila (1991) and Townsend (2023). For dimensional
 *     values multiply by the viscosity and by
 *
 *         A: 6 pi a1    B, G: 4 pi a1^2    C, H: 8 pi a1^3    M: (20/3) pi a1^3
 *
 *     For Jeffrey & Onishi's scaling, divide each "12" scalar by ((1 + lambda)/2)^j,
 *     where j is the power of a1 above.
 *
 * Valid range
 *     0 < xi < infinity and 1e-6 <= lambda <= 1e6. Nothing is clamped.
 *     Other input, NaN, or a result too large for a double gives a non-zero status,
 *     and NaN in every output. That holds under -ffast-math and -Ofast too, except
 *     that they may hide an overflow.
 *
 * Error measure
 *     |value - true| / max(|true|, floor). With x = lambda/(1 + lambda), the floor is
 *     1 for "11"; for "12" it is x^3 (XC, ZM), lambda x (YC, YH, XM, YM) or else x.
 *
 * Accuracy
 *     Within 1e-10 everywhere. For xi >= 10 also within 1e-9 of the value itself,
 *     except for Y11H, which has a zero. The largest error of the tables, measured against
 *     the exact solution at 240 points that the fit never saw, is 1.3e-11.
 *
 * The pair matrix
 *     With r = x2 - x1, the loads of the fluid on the spheres are
 *
 *         [F1 F2 T1 T2 S1 S2] = R [U(x1) - U1, U(x2) - U2, W - W1, W - W2, E, E]
 *
 *     U1, U2, W1 and W2 are the spheres' velocities and angular velocities. U(x) is the
 *     undisturbed flow, W half its vorticity and E its rate of strain. R is 22 x 22,
 *     dimensional, symmetric and positive definite. S and E have five components, in
 *     the basis
 *
 *         (xx - yy)/sqrt 2, (2zz - xx - yy)/sqrt 6, (xy + yx)/sqrt 2,
 *         (xz + zx)/sqrt 2, (yz + zy)/sqrt 2
 *
 *     Overlap, contact, and a radius or viscosity that is not positive are errors.
 *     So is a flow gradient whose trace exceeds 1e-6 of its largest entry.
 *     The loads keep their accuracy for spheres that move together, however small the gap.
 *
 * Many spheres
 *     Do not add up the loads of many pairs: that sum can give a negative drag. In Stokesian
 *     Dynamics, invert the mobility M of all spheres, whose blocks far_field_matrix gives,
 *     and add each pair's relative excess. That does not resist a pair that moves as one
 *     body, and is within 1e-10 max(lambda, 1/lambda). The sum is a model. Up to a size
 *     ratio of 4 its viscosity and diffusion are within about 10%, but a dense suspension
 *     settles more than twice too fast.
 *
 *     The classical excess, R - inverse(M), makes a lone pair exact, but gives a cluster
 *     far too much drag. Its M is the mobility up to stresslets (excess), or Rotne and
 *     Prager's (rpy_excess, whose scalars are the first 10). All three are positive
 *     semidefinite. For any other solver, take twosphere's lubrication file.
 *
 * Mobility
 *     With the rigid block A of R, the stresslet rows G and the rest M, the scalars
 *     x11a ... z12m are those of inverse(A), G inverse(A) and M - G inverse(A) G'. For
 *     dimensional values multiply them by
 *
 *         a: 1/(6 pi mu a1)    b: 1/(4 pi mu a1^2)    c: 1/(8 pi mu a1^3)
 *         g: 2 a1              h: 1                   m: (20/3) pi mu a1^3
 *
 *     Of the relative motion, x = x11a - x12a and y = y11a - y12a. G and H are
 *     Batchelor's relative diffusivities, and A and B Batchelor & Green's functions.
 *     Mobilities and motions hold for xi >= 0, within 1e-10 max(lambda, 1/lambda).
 *     x, G and 1 - A keep that as a relative accuracy while they vanish with xi.
 *
 *     For a motion, |r| within 4 epsilon (a1 + a2) of a1 + a2 is contact, where epsilon
 *     is the spacing of the numbers at 1. It refuses overlap unless given the length
 *     min_gap >= 0. Then a smaller gap counts as that one, with sphere 2 set back along r.
 *
 * Method
 *     Let u = a1/r and v = a2/r, and let scale be the floor with v in place of x.
 *     From xi = 10 on, R / scale is the exact far-field series. Closer in,
 *
 *         R / scale = pole(u, v)/xi - logarithm(u, v) ln w + patch(w^(1/8), angle)
 *
 *     The pole and the logarithm carry the exact g1 and g2 of lubrication theory, and
 *     the patches are Chebyshev series fitted to the exact bispherical solution. With
 *     m and M the smaller and larger of x and 1 - x,
 *
 *         w = xi (xi + 4M) / ((xi + 4m) (xi + 4)),     angle = (xi + 4m) / (2 xi + 4)
 *
 *     A prepared pair refits this as polynomials in ln(xi), for 1e-9 <= xi < 10.
 *     At smaller gaps it is as accurate, but no faster than a call with a new lambda.
 * Example
 *     double out[22];
 *     int status = twosphere_resistance_scalars(0.1, 0.5, out);
 *     if (status) puts(twosphere_resistance_message(status));
 *     else printf("%g\n", out[0]);
 *
 * Compile twosphere_resistance.c as C99 or C++, and link with -lm. It allocates nothing
 * and keeps no state, so any thread may call it. For CUDA, include the .c file in a .cu
 * file, and call it from host or device code. For other compilers of device code, define
 * TWOSPHERE_FUNCTION first, as in: #define TWOSPHERE_FUNCTION KOKKOS_INLINE_FUNCTION
 * For speed, let it vectorise: -O3 -march=native.
 *
 * Generated by twosphere 0.7.0 from templates/c/unit.h.j2. Do not edit.
 * Copyright (c) 2026 The twosphere developers. SPDX-License-Identifier: MIT
 */
#ifndef TWOSPHERE_RESISTANCE_H
#define TWOSPHERE_RESISTANCE_H

#ifndef TWOSPHERE_FUNCTION
#if defined(__CUDACC__) || defined(__HIPCC__)
#define TWOSPHERE_FUNCTION __host__ __device__
#else
#define TWOSPHERE_FUNCTION
#endif
#endif

#ifdef __cplusplus
extern "C" {
#endif

#define TWOSPHERE_RESISTANCE_VERSION "0.7.0"

/* Indices into the scalars. */
enum {
    TWOSPHERE_RESISTANCE_X11A,
    TWOSPHERE_RESISTANCE_X12A,
    TWOSPHERE_RESISTANCE_Y11A,
    TWOSPHERE_RESISTANCE_Y12A,
    TWOSPHERE_RESISTANCE_Y11B,
    TWOSPHERE_RESISTANCE_Y12B,
    TWOSPHERE_RESISTANCE_X11C,
    TWOSPHERE_RESISTANCE_X12C,
    TWOSPHERE_RESISTANCE_Y11C,
    TWOSPHERE_RESISTANCE_Y12C,
    TWOSPHERE_RESISTANCE_X11G,
    TWOSPHERE_RESISTANCE_X12G,
    TWOSPHERE_RESISTANCE_Y11G,
    TWOSPHERE_RESISTANCE_Y12G,
    TWOSPHERE_RESISTANCE_Y11H,
    TWOSPHERE_RESISTANCE_Y12H,
    TWOSPHERE_RESISTANCE_X11M,
    TWOSPHERE_RESISTANCE_X12M,
    TWOSPHERE_RESISTANCE_Y11M,
    TWOSPHERE_RESISTANCE_Y12M,
    TWOSPHERE_RESISTANCE_Z11M,
    TWOSPHERE_RESISTANCE_Z12M,
    TWOSPHERE_RESISTANCE_COUNT
};

/* Indices into the relative mobility. */
enum {
    TWOSPHERE_RESISTANCE_REL_X,
    TWOSPHERE_RESISTANCE_REL_Y,
    TWOSPHERE_RESISTANCE_REL_G,
    TWOSPHERE_RESISTANCE_REL_H,
    TWOSPHERE_RESISTANCE_REL_ONE_MINUS_A,
    TWOSPHERE_RESISTANCE_REL_B
};

/* The statuses that the functions return. */
enum {
    TWOSPHERE_RESISTANCE_OK = 0, /* no error */
    TWOSPHERE_RESISTANCE_BAD_XI = 1, /* xi is outside the function's range */
    TWOSPHERE_RESISTANCE_BAD_LAMBDA = 2, /* a pair failed to initialise, or lambda is outside its range */
    TWOSPHERE_RESISTANCE_OVERFLOW = 3, /* a result does not fit a double */
    TWOSPHERE_RESISTANCE_BAD_INDEX = 4, /* the index names no scalar or family */
    TWOSPHERE_RESISTANCE_NULL_POINTER = 5, /* a required pointer is NULL */
    TWOSPHERE_RESISTANCE_BAD_RADIUS = 7, /* a radius is outside its range */
    TWOSPHERE_RESISTANCE_BAD_VISCOSITY = 8, /* the viscosity is outside its range */
    TWOSPHERE_RESISTANCE_BAD_DISTANCE = 9, /* |r| is outside the function's range */
    TWOSPHERE_RESISTANCE_BAD_MOTION = 10, /* a velocity, a load or the flow is not finite */
    TWOSPHERE_RESISTANCE_BAD_GRADIENT = 11, /* the flow's gradient is not traceless */
    TWOSPHERE_RESISTANCE_BAD_MIN_GAP = 13 /* min_gap is outside the function's range */
};

/* "X11A" and so on, or NULL if the index names no scalar. */
TWOSPHERE_FUNCTION const char *twosphere_resistance_name(int index);

/* What a status means, with the valid range. Never NULL. */
TWOSPHERE_FUNCTION const char *twosphere_resistance_message(int status);

/* All 22 scalars. */
TWOSPHERE_FUNCTION int twosphere_resistance_scalars(double xi, double lambda, double out[22]);

/* The one scalar with this index. */
TWOSPHERE_FUNCTION int twosphere_resistance_scalar(
    int index, double xi, double lambda, double *out);

/* The excess of a pair that is free to move as one body, as 22 scalars. */
TWOSPHERE_FUNCTION int twosphere_resistance_relative_excess_scalars(
    double xi, double lambda, double out[22]);

/* The 22 scalars less the far field of Stokesian Dynamics. */
TWOSPHERE_FUNCTION int twosphere_resistance_excess_scalars(
    double xi, double lambda, double out[22]);

/* The first 10 scalars less the far field of Rotne and Prager. */
TWOSPHERE_FUNCTION int twosphere_resistance_rpy_excess_scalars(
    double xi, double lambda, double out[10]);

/* The 22 mobility scalars x11a ... z12m, for xi >= 0. */
TWOSPHERE_FUNCTION int twosphere_resistance_mobility_scalars(
    double xi, double lambda, double out[22]);

/* x, y, G, H, 1 - A and B of the relative motion, for xi >= 0. */
TWOSPHERE_FUNCTION int twosphere_resistance_relative_mobility(
    double xi, double lambda, double out[6]);

/* The dimensional 22 x 22 pair matrix, for r = x2 - x1. */
TWOSPHERE_FUNCTION int twosphere_resistance_matrix(
    const double r[3], double a1, double a2, double viscosity, double out[22][22]);

/* The 22 x 22 mobility up to stresslets, for r = x2 - x1. */
TWOSPHERE_FUNCTION int twosphere_resistance_far_field_matrix(
    const double r[3], double a1, double a2, double viscosity, double out[22][22]);

/* The 22 x 22 matrix of the relative excess, for r = x2 - x1. */
TWOSPHERE_FUNCTION int twosphere_resistance_relative_excess_matrix(
    const double r[3], double a1, double a2, double viscosity, double out[22][22]);

/* The 22 x 22 matrix of the excess scalars, for r = x2 - x1. */
TWOSPHERE_FUNCTION int twosphere_resistance_excess_matrix(
    const double r[3], double a1, double a2, double viscosity, double out[22][22]);

/* The 12 x 12 matrix beyond Rotne and Prager, for r = x2 - x1. */
TWOSPHERE_FUNCTION int twosphere_resistance_rpy_excess_matrix(
    const double r[3], double a1, double a2, double viscosity, double out[12][12]);

/* How two spheres move, and the flow. */
typedef struct twosphere_resistance_motion {
    double velocity[2][3];
    double angular_velocity[2][3];
    double flow_velocity[3];
    double flow_gradient[3][3]; /* row i, column j: du_i/dx_j */
} twosphere_resistance_motion;

/* What the fluid exerts on a sphere. */
typedef struct twosphere_resistance_load {
    double force[3];
    double torque[3];
    double stresslet[3][3];
} twosphere_resistance_load;

/* The forces, torques and 3 x 3 stresslets that the fluid exerts on two spheres.
 *
 * r = x2 - x1. velocity and angular_velocity hold one vector for each sphere. The
 * undisturbed flow is u(x) = flow_velocity + flow_gradient (x - x1). A huge second
 * sphere is no wall: a force far below the others is then lost in their error. */
TWOSPHERE_FUNCTION int twosphere_resistance_loads(
    const double r[3], double a1, double a2, double viscosity,
    const twosphere_resistance_motion *motion, twosphere_resistance_load out[2]);

/* What is applied to two spheres, and the flow. */
typedef struct twosphere_resistance_forcing {
    double force[2][3];
    double torque[2][3];
    double flow_velocity[3];
    double flow_gradient[3][3]; /* row i, column j: du_i/dx_j */
} twosphere_resistance_forcing;

/* How a sphere moves under applied loads, and its stresslet. */
typedef struct twosphere_resistance_response {
    double velocity[3];
    double angular_velocity[3];
    double stresslet[3][3];
} twosphere_resistance_response;

/* The velocities and 3 x 3 stresslets of two spheres, down to contact.
 *
 * force and torque hold one vector for each sphere, and are applied from outside,
 * like weight. The flow is given as for loads, and the velocities are in its frame.
 * With min_gap, a smaller gap or an overlap counts as that gap. */
TWOSPHERE_FUNCTION int twosphere_resistance_solve_motion(
    const double r[3], double a1, double a2, double viscosity, const double *min_gap,
    const twosphere_resistance_forcing *forcing, twosphere_resistance_response out[2]);

/* One size ratio, prepared. For sphere 2, it is 1/lambda. */
typedef struct twosphere_resistance_pair {
    /* Private. You own the struct, and may copy it to a device; threads may share it. */
    double spans_[5376];
    double series_[504];
    double lam_;
    int ready_;
} twosphere_resistance_pair;

/* Do the work that depends on lambda. */
TWOSPHERE_FUNCTION int twosphere_resistance_pair_init(
    twosphere_resistance_pair *pair, double lambda);

/* The "11" and "12" scalars of a prepared pair, scaled by a1. */
TWOSPHERE_FUNCTION int twosphere_resistance_pair_scalars(
    const twosphere_resistance_pair *pair, double xi, double out[22]);

#ifdef __cplusplus
}
#endif

#endif
